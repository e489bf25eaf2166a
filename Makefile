# cgo would only add two C databases that nothing here uses, and minutes of compiling.
export CGO_ENABLED := 0

GNO_MODULE       := github.com/gnolang/gno
GOLANGCI_VERSION := v2.12.2
GOLANGCI         := bin/golangci-lint-$(GOLANGCI_VERSION)
GO_TAGS          := browser,bench,soak

GNO_DIRS     := $(wildcard packages realms daos examples)
GNO_PACKAGES := $(GNO_DIRS:%=./%/...)
GNO           = GNOROOT="$$(go list -m -f '{{.Dir}}' $(GNO_MODULE))" bin/gno

.PHONY: help dev test test-gno test-go test-browser bench soak fuzz lint fmt tools gnodeps

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-13s %s\n", $$1, $$2 }' Makefile

dev: tools ## Run a local chain with the forum and gnoweb; pass flags in ARGS
	@echo "Building gnoforum…"
	@go build -o bin/ ./cmd/gnoforum
	@exec bin/gnoforum dev -home .dev/keys $(ARGS)

test: test-gno test-go ## Run the Gno and Go tests

test-gno: tools ## Run the Gno tests
	$(GNO) test $(GNO_PACKAGES)

# Tests of the built programs depend on files that Go's test cache cannot see.
test-go: tools ## Run the Go tests, those on a real node too
	go test -count=1 -timeout 40m ./...

# A test behind a build tag has the tag in its name, so that these run nothing twice.
test-browser: tools ## Test the pages in headless Chromium
	go test -count=1 -timeout 30m -tags browser -run Browser ./integration/... $(ARGS)

# One package at a time, since some measure time.
bench: tools ## Measure gas, storage, time and memory
	go test -count=1 -p 1 -timeout 6h -tags bench -run Bench -v ./integration/... $(ARGS)

soak: tools ## Run the long randomised tests
	go test -count=1 -timeout 6h -tags soak -run Soak -v ./integration/... $(ARGS)

fuzz: gnodeps ## Fuzz the tool's file readers for a minute each
	go test -run '^$$' -fuzz . -fuzztime 1m -fuzzminimizetime 1x ./internal/backup
	go test -run '^$$' -fuzz . -fuzztime 1m -fuzzminimizetime 1x ./internal/backup/upgrade
	go test -run '^$$' -fuzz . -fuzztime 1m -fuzzminimizetime 1x ./internal/boards2
	go test -run '^$$' -fuzz . -fuzztime 1m -fuzzminimizetime 1x ./internal/classify

lint: tools $(GOLANGCI) ## Check formatting and run the linters
	$(GNO) fmt -diff $(GNO_PACKAGES)
	$(GNO) lint $(GNO_PACKAGES)
	go vet -tags $(GO_TAGS) ./...
	$(GOLANGCI) run --build-tags $(GO_TAGS)

fmt: tools $(GOLANGCI) ## Format the Gno and Go sources
	$(GNO) fmt -w $(GNO_PACKAGES)
	$(GOLANGCI) fmt

tools: gnodeps bin/gno bin/gnokey ## Build the pinned gno and gnokey into bin/

gnodeps:
	@test -d gnodeps || echo "First run: fetching and compiling gno. This takes a few minutes, once."
	@go run ./scripts/gnodeps

bin/gno: go.mod
	go build -o $@ $(GNO_MODULE)/gnovm/cmd/gno && touch $@

bin/gnokey: go.mod
	go build -o $@ $(GNO_MODULE)/gno.land/cmd/gnokey && touch $@

$(GOLANGCI):
	GOBIN="$(CURDIR)/bin" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
	mv bin/golangci-lint $@
