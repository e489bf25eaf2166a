// Package gnoroot locates the pinned gno module, which holds the standard
// library and the outside packages that a local chain needs.
package gnoroot

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"go/build"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
)

// Module is the gno release that go.mod pins. GNOROOT is ignored on purpose:
// the standard library of another release would not match the VM linked in.
const Module = "github.com/gnolang/gno@v1.7.1"

// Dir returns the module's folder, and has Go fetch the module if need be.
func Dir() (string, error) { return locateOnce() }

// Examples returns the module's Gno packages, each under its import path.
func Examples() (fs.FS, error) {
	dir, err := Dir()
	if err != nil {
		return nil, err
	}
	return os.DirFS(filepath.Join(dir, "examples")), nil
}

var locateOnce = sync.OnceValues(func() (string, error) {
	cache := cmp.Or(os.Getenv("GOMODCACHE"), filepath.Join(build.Default.GOPATH, "pkg", "mod"))
	dir := filepath.Join(cache, Module)
	if _, err := os.Stat(filepath.Join(dir, "gnovm", "stdlibs")); err == nil {
		return dir, nil
	}
	return fetch()
})

func fetch() (string, error) {
	command := exec.CommandContext(context.Background(), "go", "mod", "download", "-json", Module)
	command.Dir = os.TempDir() // outside any module, whose go.sum it would edit
	command.Stderr = os.Stderr
	output, runErr := command.Output()

	var module struct{ Dir, Error string }
	if err := json.Unmarshal(output, &module); err != nil {
		return "", fmt.Errorf("fetching %s needs the go command: %w", Module, cmp.Or(runErr, err))
	}
	if module.Error != "" {
		return "", fmt.Errorf("fetching %s: %s", Module, module.Error)
	}
	return module.Dir, nil
}
