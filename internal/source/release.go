package source

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/gnolang/gno/gnovm/pkg/gnolang"
)

// DefaultNamespace is the namespace that the sources are written in.
const DefaultNamespace = "gnoforum"

// The folders of the three realms.
const (
	ForumDir      = "realms/forum"
	ModerationDir = "daos/moderation"
	JusticeDir    = "daos/justice"
)

const (
	releaseFile   = ForumDir + "/release.gno"
	publishOpen   = "const awaitsImport = false"
	publishClosed = "const awaitsImport = true"
)

// Options choose how the sources are published.
type Options struct {
	Namespace   string // DefaultNamespace when empty
	AwaitImport bool   // publish the forum closed, until an import fills it
	WithoutDAOs bool   // publish the forum alone, with its seats empty
}

// Release is our packages under one namespace.
type Release struct {
	Packages  []Package // each after its imports
	pathByDir map[string]string
}

// Load reads every package under the tree's packages, realms and daos folders.
func Load(tree fs.FS, options Options) (Release, error) {
	roots := []string{"packages", "realms", "daos"}
	if options.WithoutDAOs {
		roots = roots[:2]
	}
	dirs, err := packageDirs(tree, roots)
	if err != nil {
		return Release{}, err
	}

	release := Release{pathByDir: map[string]string{}}
	byPath := map[string]Package{}
	for _, dir := range dirs {
		pkg, err := readFor(tree, dir, options)
		if err != nil {
			return Release{}, err
		}
		release.pathByDir[dir] = pkg.Path
		byPath[pkg.Path] = pkg
	}
	release.Packages, err = inDependencyOrder(slices.Sorted(maps.Keys(byPath)), func(pkgPath string) (Package, bool, error) {
		pkg, found := byPath[pkgPath]
		return pkg, found, nil
	})
	return release, err
}

// Path returns the import path of the package in a folder, or "" if the
// release has none there.
func (r Release) Path(dir string) string { return r.pathByDir[dir] }

// OutsideImports lists the packages that a chain must have beforehand.
func (r Release) OutsideImports() []string {
	outside := map[string]bool{}
	for _, pkg := range r.Packages {
		for _, imported := range pkg.Imports {
			outside[imported] = true
		}
	}
	for _, pkg := range r.Packages {
		delete(outside, pkg.Path)
	}
	return slices.Sorted(maps.Keys(outside))
}

// Digest changes whenever anything that would be published does.
func (r Release) Digest() string {
	var published []byte
	for _, pkg := range r.Packages {
		for _, name := range pkg.FileNames() {
			published = fmt.Appendf(published, "%s/%s %d\n%s", pkg.Path, name, len(pkg.Files[name]), pkg.Files[name])
		}
	}
	return fmt.Sprintf("%x", sha256.Sum256(published))
}

func packageDirs(tree fs.FS, roots []string) ([]string, error) {
	var dirs []string
	for _, root := range roots {
		err := fs.WalkDir(tree, root, func(name string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case entry.IsDir() && (entry.Name() == "testdata" || entry.Name() == "examples"):
				return fs.SkipDir
			case entry.Name() == Manifest:
				dirs = append(dirs, path.Dir(name))
			}
			return nil
		})
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return dirs, nil
}

// readFor reads one package and rewrites it as the options ask.
func readFor(tree fs.FS, dir string, options Options) (Package, error) {
	pkg, err := Read(tree, dir)
	if err != nil {
		return Package{}, err
	}
	if options.AwaitImport && dir == ForumDir {
		name := path.Base(releaseFile)
		if !strings.Contains(pkg.Files[name], publishOpen) {
			return Package{}, fmt.Errorf("%s lacks the line %q", releaseFile, publishOpen)
		}
		pkg.Files[name] = strings.Replace(pkg.Files[name], publishOpen, publishClosed, 1)
	}
	if options.Namespace == "" {
		return pkg, nil
	}

	rename := strings.NewReplacer(
		"gno.land/p/"+DefaultNamespace+"/", "gno.land/p/"+options.Namespace+"/",
		"gno.land/r/"+DefaultNamespace+"/", "gno.land/r/"+options.Namespace+"/",
	)
	pkgPath := rename.Replace(pkg.Path)
	if !gnolang.IsRealmPath(pkgPath) && !gnolang.IsPPackagePath(pkgPath) {
		return Package{}, fmt.Errorf("namespace %q gives the invalid path %q; use an address or a lower-case name, with sub-paths if you like", options.Namespace, pkgPath)
	}
	for name, body := range pkg.Files {
		pkg.Files[name] = rename.Replace(body)
	}
	return New(pkgPath, pkg.Files)
}
