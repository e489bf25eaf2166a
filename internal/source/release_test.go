package source

import (
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"
)

func tree() fstest.MapFS {
	files := fstest.MapFS{}
	add := func(dir, pkgPath, name, body string) {
		files[dir+"/"+Manifest] = &fstest.MapFile{Data: []byte("module = \"" + pkgPath + "\"\ngno = \"0.9\"\n")}
		files[dir+"/"+name] = &fstest.MapFile{Data: []byte(body)}
	}
	add(ModerationDir, "gno.land/r/gnoforum/a/v0", "a.gno", `package a; import "gno.land/r/gnoforum/forum/v0"`)
	add(ForumDir, "gno.land/r/gnoforum/forum/v0", "release.gno", "package forum\nimport \"gno.land/p/gnoforum/z/v0\"\nconst awaitsImport = false\n")
	add(ForumDir, "gno.land/r/gnoforum/forum/v0", "forum_test.gno", `package forum; import "gno.land/p/nt/uassert/v0"`)
	add(ForumDir+"/testdata/probe", "gno.land/r/gnoforum/probe", "probe.gno", "package probe")
	add("packages/z", "gno.land/p/gnoforum/z/v0", "z.gno", `package z; import ("strings"; "gno.land/p/nt/seqid/v0")`)
	return files
}

func paths(packages []Package) []string {
	var list []string
	for _, pkg := range packages {
		list = append(list, pkg.Path)
	}
	return list
}

func TestReleaseIsOrderedRenamedAndWithoutTests(t *testing.T) {
	release, err := Load(tree(), Options{Namespace: "team/two", AwaitImport: true})
	require.NoError(t, err)
	require.Equal(t, []string{"gno.land/p/team/two/z/v0", "gno.land/r/team/two/forum/v0", "gno.land/r/team/two/a/v0"}, paths(release.Packages))
	require.Equal(t, "gno.land/r/team/two/forum/v0", release.Path(ForumDir))
	require.Equal(t, map[string]string{
		Manifest:      "module = \"gno.land/r/team/two/forum/v0\"\ngno = \"0.9\"\n",
		"release.gno": "package forum\nimport \"gno.land/p/team/two/z/v0\"\nconst awaitsImport = true\n",
	}, release.Packages[1].Files)
	require.Equal(t, []string{"gno.land/p/nt/seqid/v0"}, release.OutsideImports())
}

func TestDigestFollowsOnlyWhatIsPublished(t *testing.T) {
	digest := func(name, body string) string {
		files := tree()
		files[name] = &fstest.MapFile{Data: []byte(body)}
		release, err := Load(files, Options{})
		require.NoError(t, err)
		return release.Digest()
	}
	require.Equal(t, digest("packages/z/z_test.gno", "package z"), digest("packages/z/notes.txt", "x"))
	require.NotEqual(t, digest("packages/z/y.gno", "package z"), digest("packages/z/y.gno", "package z\n"))
}

func TestFaultsAreNamed(t *testing.T) {
	_, err := Load(tree(), Options{Namespace: "My Forum"})
	require.ErrorContains(t, err, `namespace "My Forum" gives the invalid path`)

	cyclic := tree()
	cyclic["packages/z/back.gno"] = &fstest.MapFile{Data: []byte(`package z; import "gno.land/r/gnoforum/forum/v0"`)}
	_, err = Load(cyclic, Options{})
	require.ErrorContains(t, err, "import cycle: gno.land/p/gnoforum/z/v0 imports gno.land/r/gnoforum/forum/v0 imports")

	_, err = Outside("gno.land/p/nobody/nothing")
	require.ErrorContains(t, err, "gno.land/p/nobody/nothing is neither ours nor in")
}

func TestOutsidePackagesComeWithTheirImports(t *testing.T) {
	packages, err := Outside("gno.land/p/nt/seqid/v0")
	require.NoError(t, err)
	require.Equal(t, []string{"gno.land/p/nt/cford32/v0", "gno.land/p/nt/seqid/v0"}, paths(packages))
}
