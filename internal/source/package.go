// Package source reads Gno packages and prepares them for publishing.
package source

import (
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/gnolang/gno/gnovm/pkg/gnolang"
	"github.com/gnolang/gno/gnovm/pkg/gnomod"
	"github.com/gnolang/gno/gnovm/pkg/packages"
	"github.com/gnolang/gno/tm2/pkg/std"
)

// Manifest is the file that makes a folder a Gno package.
const Manifest = "gnomod.toml"

// Package is a Gno package as it is published: without its tests.
type Package struct {
	Path    string            // import path
	Name    string            // from the package clause
	Files   map[string]string // bodies by file name
	Imports []string          // sorted, without the standard library
}

// New makes a package of the given files, adding a manifest if they have none.
func New(pkgPath string, files map[string]string) (Package, error) {
	pkg := Package{Path: pkgPath, Files: map[string]string{Manifest: gnolang.GenGnoModLatest(pkgPath)}}
	maps.Copy(pkg.Files, files)
	for name, body := range files {
		if path.Ext(name) != ".gno" {
			continue
		}
		clause, err := gnolang.PackageNameFromFileBody(name, body)
		if err != nil {
			return Package{}, fmt.Errorf("%s: %w", pkgPath, err)
		}
		imports, err := Imports(name, body)
		if err != nil {
			return Package{}, fmt.Errorf("%s: %w", pkgPath, err)
		}
		pkg.Name = string(clause)
		pkg.Imports = append(pkg.Imports, imports...)
	}
	if pkg.Name == "" {
		return Package{}, fmt.Errorf("%s has no .gno file besides tests", pkgPath)
	}
	slices.Sort(pkg.Imports)
	pkg.Imports = slices.Compact(pkg.Imports)
	return pkg, nil
}

// Read reads the package in one folder.
func Read(tree fs.FS, dir string) (Package, error) {
	entries, err := fs.ReadDir(tree, dir)
	if err != nil {
		return Package{}, err
	}
	files := map[string]string{}
	for _, entry := range entries {
		if entry.IsDir() || !isPublished(entry.Name()) {
			continue
		}
		body, err := fs.ReadFile(tree, path.Join(dir, entry.Name()))
		if err != nil {
			return Package{}, err
		}
		files[entry.Name()] = string(body)
	}
	if _, found := files[Manifest]; !found {
		return Package{}, fmt.Errorf("%s has no %s", dir, Manifest)
	}
	manifest, err := gnomod.ParseBytes(path.Join(dir, Manifest), []byte(files[Manifest]))
	if err != nil {
		return Package{}, err
	}
	return New(manifest.Module, files)
}

// Imports lists what one Gno file imports besides the standard library.
func Imports(name, body string) ([]string, error) {
	imports, err := packages.FileImports(name, body, nil)
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, imported := range imports {
		if !gnolang.IsStdlib(imported.PkgPath) {
			paths = append(paths, imported.PkgPath)
		}
	}
	return paths, nil
}

// FileNames lists the package's files in the order that the chain requires.
func (p Package) FileNames() []string { return slices.Sorted(maps.Keys(p.Files)) }

// MemPackage returns the package in the form that a transaction carries.
func (p Package) MemPackage() *std.MemPackage {
	mem := &std.MemPackage{Name: p.Name, Path: p.Path, Type: gnolang.MPUserAll}
	for _, name := range p.FileNames() {
		mem.Files = append(mem.Files, &std.MemFile{Name: name, Body: p.Files[name]})
	}
	return mem
}

func isPublished(name string) bool {
	if strings.HasSuffix(name, "_test.gno") || strings.HasSuffix(name, "_filetest.gno") {
		return false
	}
	return path.Ext(name) == ".gno" || name == Manifest || name == "README.md"
}
