PREFIX  ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)
RELEASE := $(shell sed -n 's/^var Version = "\(.*\)"/\1/p' internal/value/version/version.go)
COMMIT  := $(shell git describe --always --dirty --exclude '*' 2>/dev/null)
BUILD   := CGO_ENABLED=0 go build -trimpath -ldflags '-s -w -X polis/internal/value/version.Version=$(RELEASE)$(if $(COMMIT),+$(COMMIT))'
TARGETS := linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64
PROFILE := cmd/polis/default.pgo

# Tools are pinned, and built into .tools on first use.
LINT_VERSION := v2.15.0
NFPM_VERSION := v2.48.0
LINT := .tools/$(LINT_VERSION)/golangci-lint
NFPM := .tools/$(NFPM_VERSION)/nfpm

.PHONY: build test race lint install uninstall generate bench profile fuzz man dist clean

build:
	$(BUILD) -o bin/polis ./cmd/polis

test:
	go test ./...

# The invariants run on one goroutine, and take a minute under the race detector.
race:
	go test -race -skip Invariant ./internal/batch ./internal/engine

lint: $(LINT)
	@unformatted=$$(gofmt -l cmd internal products); test -z "$$unformatted" || { echo "run gofmt on: $$unformatted"; exit 1; }
	go vet ./...
	$(LINT) run

install: build man
	mkdir -p $(addprefix $(DESTDIR)$(PREFIX)/,bin share/man/man1 share/bash-completion/completions share/zsh/site-functions share/fish/vendor_completions.d)
	install -m 755 bin/polis $(DESTDIR)$(PREFIX)/bin/polis
	install -m 644 dist/man/*.1 $(DESTDIR)$(PREFIX)/share/man/man1
	install -m 644 completions/polis.bash $(DESTDIR)$(PREFIX)/share/bash-completion/completions/polis
	install -m 644 completions/polis.zsh $(DESTDIR)$(PREFIX)/share/zsh/site-functions/_polis
	install -m 644 completions/polis.fish $(DESTDIR)$(PREFIX)/share/fish/vendor_completions.d/polis.fish

uninstall:
	cd $(DESTDIR)$(PREFIX) && rm -f bin/polis share/man/man1/polis.1 share/man/man1/polis-*.1 share/bash-completion/completions/polis \
		share/zsh/site-functions/_polis share/fish/vendor_completions.d/polis.fish

# Completions, reference pages and golden output. The tests fail when any is stale.
generate:
	go run ./internal/desk/generate
	go test ./internal/cli -run TestSamples -update

# The second run is yaml.v3 as it comes, without polis's profile and collector settings.
bench: build
	go test -pgo=$(PROFILE) ./internal/cli -run '^$$' -bench . -benchtime 3s
	GOGC=100 go test ./internal/cli -run '^$$' -bench BareYAML -benchtime 3s

# Renews the profile that `go build` optimises by. Passing it through pprof drops the test binary's temporary path.
profile:
	CGO_ENABLED=0 go test -trimpath ./internal/cli -run '^$$' -bench 'JSONLines/100000$$|YAMLStream' -benchtime 6s -cpuprofile bin/cli.prof -o bin/cli.test
	go tool pprof -proto -output $(PROFILE) bin/cli.test bin/cli.prof

FUZZTIME ?= 30s
fuzz:
	@for package in input/document input/typed input/sheet input/grid input/estimate output/docx model/rates value/formula engine; do \
		for target in $$(go test ./internal/$$package -list '^Fuzz' | grep '^Fuzz'); do \
			go test ./internal/$$package -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 5x || exit 1; \
		done; \
	done

man:
	go run ./internal/desk/generate dist/man

dist: man $(NFPM)
	rm -f dist/polis* dist/SHA256SUMS
	@for target in $(TARGETS); do \
		os=$${target%-*}; suffix=$$(test $$os = windows && echo .exe); echo "dist/polis-$$target$$suffix"; \
		GOOS=$$os GOARCH=$${target#*-} $(BUILD) -o dist/polis-$$target$$suffix ./cmd/polis || exit 1; \
	done
	RELEASE=$(RELEASE) $(NFPM) package --config .nfpm.yaml --packager deb --target dist/
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) polis* > SHA256SUMS

clean:
	rm -rf bin dist

$(LINT):
	GOBIN=$(abspath $(@D)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(NFPM):
	GOBIN=$(abspath $(@D)) go install github.com/goreleaser/nfpm/v2/cmd/nfpm@$(NFPM_VERSION)
