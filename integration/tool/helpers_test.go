// Package tool tests the gnoforum program as an operator runs it: built, in a
// folder away from the checkout, against real nodes.
package tool

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/forum"
)

func viewOf(realm harness.Realm) forum.Forum {
	return forum.Forum{Client: realm.Client, Path: realm.Path}
}

func allPosts(t *testing.T, realm harness.Realm) []forum.Post {
	t.Helper()
	stats, err := viewOf(realm).Stats()
	require.NoError(t, err)
	posts := make([]forum.Post, stats.Posts)
	for i := range posts {
		posts[i], err = viewOf(realm).Post(uint64(i + 1))
		require.NoError(t, err)
	}
	return posts
}
