package harness

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"os/exec"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/source"
)

const firstReleaseCommit = "2d30340af1a22deadaa4d317a80804c3da185f1e"

// FirstReleaseSources returns the whole tree of the first release, from git's history.
func FirstReleaseSources(t testing.TB) fs.FS {
	t.Helper()
	tree, err := archiveFirstRelease()
	require.NoError(t, err)
	return tree
}

var archiveFirstRelease = sync.OnceValues(func() (fs.FS, error) {
	var complaint bytes.Buffer
	git := exec.CommandContext(context.Background(), "git", "archive", "--format=zip", firstReleaseCommit)
	git.Dir, git.Stderr = Root(), &complaint
	archive, err := git.Output()
	if err != nil {
		return nil, fmt.Errorf("this test needs git, and a clone that has the first release's commit %.7s; in a shallow clone, run `git fetch --unshallow` (%w: %s)",
			firstReleaseCommit, err, bytes.TrimSpace(complaint.Bytes()))
	}
	return zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
})

// FirstRelease reads the first release's Gno packages.
func FirstRelease(t testing.TB, options source.Options) source.Release {
	t.Helper()
	release, err := source.Load(FirstReleaseSources(t), options)
	require.NoError(t, err)
	return release
}

// StartFirstRelease is Start with the first release deployed. Deploy still
// publishes the checkout's code, under another namespace.
func StartFirstRelease(t testing.TB, options Options) *Chain {
	t.Helper()
	options.Imports = append(FirstRelease(t, source.Options{}).OutsideImports(), options.Imports...)
	options.WithoutForum = true
	c := Start(t, options)
	c.Deployed = c.DeployFirstRelease(t, c.Lead, source.Options{WithoutDAOs: options.WithoutDAOs})
	return c
}

// DeployFirstRelease is Deploy with the first release's code.
func (c *Chain) DeployFirstRelease(t testing.TB, from chain.Account, options source.Options) Deployed {
	t.Helper()
	deployed, err := c.deploy(from, FirstRelease(t, options))
	require.NoError(t, err)
	return deployed
}
