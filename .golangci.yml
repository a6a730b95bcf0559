version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - forbidigo
    - gocognit
    - gocritic
    - lll
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    lll:
      line-length: 120
      tab-width: 4
    depguard:
      rules:
        value:
          files: ["**/internal/value/**", "!$test"]
          deny:
            - {pkg: polis/internal/input, desc: imports point one way}
            - {pkg: polis/internal/model, desc: imports point one way}
            - {pkg: polis/internal/calc, desc: imports point one way}
            - {pkg: polis/internal/output, desc: imports point one way}
            - {pkg: polis/internal/engine, desc: imports point one way}
            - {pkg: polis/internal/desk, desc: imports point one way}
        input:
          files: ["**/internal/input/**", "!$test"]
          deny:
            - {pkg: polis/internal/model, desc: imports point one way}
            - {pkg: polis/internal/calc, desc: imports point one way}
            - {pkg: polis/internal/output, desc: imports point one way}
            - {pkg: polis/internal/engine, desc: imports point one way}
            - {pkg: polis/internal/desk, desc: imports point one way}
        model:
          files: ["**/internal/model/**", "!$test"]
          deny:
            - {pkg: polis/internal/calc, desc: imports point one way}
            - {pkg: polis/internal/output, desc: imports point one way}
            - {pkg: polis/internal/engine, desc: imports point one way}
            - {pkg: polis/internal/desk, desc: imports point one way}
        calc:
          files: ["**/internal/calc/**", "!$test"]
          deny:
            - {pkg: polis/internal/output, desc: imports point one way}
            - {pkg: polis/internal/engine, desc: imports point one way}
            - {pkg: polis/internal/desk, desc: imports point one way}
        mechanism:
          files: ["**/internal/calc/mechanism/**", "!$test"]
          deny:
            - {pkg: polis/internal/calc/worksheet, desc: "a mechanism has only its lines, the view and the verbs"}
        output:
          files: ["**/internal/output/**", "!$test"]
          deny:
            - {pkg: polis/internal/engine, desc: imports point one way}
            - {pkg: polis/internal/desk, desc: imports point one way}
    gocognit:
      min-complexity: 30
    forbidigo:
      forbid:
        - pattern: ^float(32|64)$
          msg: no float touches money
        - pattern: ^os\.(Open|OpenRoot|ReadFile|DirFS)$
          msg: read through safefile, so that --out cannot replace the file
  exclusions:
    rules:
      # Page geometry, column widths and benchmark rates are not money.
      - path: (pdftext/(words|rules)|estimatetest/print|pdf/(pdf|strips|pdf_test)|safetext/safetext|workbook/(forms|list|page|styles)|bench.*_test)\.go
        linters: [forbidigo]
        text: no float
      - path: (value/safefile/.*|_test)\.go
        linters: [forbidigo]
        text: read through safefile

formatters:
  enable:
    - gofmt
    - golines
  settings:
    golines:
      max-len: 120
      tab-len: 4
      reformat-tags: false

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
