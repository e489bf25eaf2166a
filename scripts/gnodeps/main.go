// Command gnodeps copies the outside packages that the checkout's Gno files
// import into gnodeps/. With them in the workspace, `gno test` and `gno lint`
// have no reason to download from a public chain.
package main

import (
	"io/fs"
	"log"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gnolang/gno/gnovm/pkg/gnomod"

	"github.com/gnoforum/gnoforum/internal/source"
)

const target = "gnodeps"

func main() {
	if err := run(); err != nil {
		log.SetFlags(0)
		log.Fatal("gnodeps: ", err)
	}
}

func run() error {
	imports, err := outsideImports(os.DirFS("."))
	if err != nil {
		return err
	}
	packages, err := source.Outside(imports...)
	if err != nil {
		return err
	}
	for _, pkg := range packages {
		if err := mirror(pkg, filepath.Join(target, pkg.Path)); err != nil {
			return err
		}
	}
	return nil
}

// outsideImports lists what any Gno file, test or not, imports from outside the checkout.
func outsideImports(checkout fs.FS) ([]string, error) {
	var imports []string
	ours := map[string]bool{}
	err := fs.WalkDir(checkout, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (name == target || name != "." && strings.HasPrefix(entry.Name(), ".")):
			return fs.SkipDir
		case entry.Name() == source.Manifest:
			manifest, err := gnomod.ParseFilepath(name)
			if err != nil {
				return err
			}
			ours[manifest.Module] = true
		case path.Ext(name) == ".gno":
			body, err := fs.ReadFile(checkout, name)
			if err != nil {
				return err
			}
			found, err := source.Imports(name, string(body))
			imports = append(imports, found...)
			return err
		}
		return nil
	})
	return slices.DeleteFunc(imports, func(pkgPath string) bool { return ours[pkgPath] }), err
}

// mirror touches only files that differ, so a test running meanwhile is not disturbed.
func mirror(pkg source.Package, dir string) error {
	if err := os.MkdirAll(dir, 0o750); err != nil {
		return err
	}
	for name, body := range pkg.Files {
		file := filepath.Join(dir, name)
		if current, err := os.ReadFile(file); err == nil && string(current) == body {
			continue
		}
		if err := os.WriteFile(file, []byte(body), 0o600); err != nil {
			return err
		}
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if _, wanted := pkg.Files[entry.Name()]; !wanted && !entry.IsDir() {
			if err := os.Remove(filepath.Join(dir, entry.Name())); err != nil {
				return err
			}
		}
	}
	return nil
}
