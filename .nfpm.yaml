name: polis
arch: amd64
version: ${RELEASE}
section: utils
maintainer: polis maintainers
description: |
  Claims, quotes and refunds under Russian insurance rulebooks
  Reads a YAML or JSON case and prints a breakdown with a clause on every line.
contents:
  - {src: dist/polis-linux-amd64, dst: /usr/bin/polis}
  - {src: completions/polis.bash, dst: /usr/share/bash-completion/completions/polis}
  - {src: completions/polis.zsh, dst: /usr/share/zsh/vendor-completions/_polis}
  - {src: completions/polis.fish, dst: /usr/share/fish/vendor_completions.d/polis.fish}
  - {src: dist/man/*.1, dst: /usr/share/man/man1/}
  - {src: README.md, dst: /usr/share/doc/polis/README.md}
  - {src: docs/, dst: /usr/share/doc/polis/docs, type: tree}
  - {src: samples/, dst: /usr/share/doc/polis/samples, type: tree}
