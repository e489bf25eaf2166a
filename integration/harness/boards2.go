package harness

import (
	"fmt"
	"maps"
	"path"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/source"
)

// Boards2Path is where gno.land has boards2.
const Boards2Path = "gno.land/r/gnoland/boards2/v0"

// Boards2 is that realm as the gno module has it. A chain needs its Imports.
func Boards2(t testing.TB) source.Package {
	t.Helper()
	packages, err := source.Outside(Boards2Path)
	require.NoError(t, err)
	return packages[len(packages)-1]
}

// PublishBoards2 publishes it unchanged, but that the lead owns it.
func (c *Chain) PublishBoards2(t testing.TB) (Realm, chain.Receipt) {
	t.Helper()
	files, owner := Boards2(t).Files, regexp.MustCompile(`initRealmPermissions\("g1\w+"\)`)
	require.Len(t, owner.FindAllString(files["boards.gno"], -1), 1)
	files["boards.gno"] = owner.ReplaceAllString(files["boards.gno"], fmt.Sprintf("initRealmPermissions(%q)", c.Lead))
	maps.DeleteFunc(files, func(name, _ string) bool { return path.Ext(name) != ".gno" })
	return c.Publish(t, Boards2Path, files)
}
