package release

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/source"
)

func TestTheReleasedExampleRunsOnTodaysPackages(t *testing.T) {
	t.Parallel()
	example, err := source.Read(harness.FirstReleaseSources(t), "examples/directory")
	require.NoError(t, err)
	c := harness.Start(t, harness.Options{Imports: []string{"gno.land/p/nt/bptree/v0"}})
	directory, _ := c.Publish(t, example.Path, example.Files)

	c.Must(t, c.Account(t, "member"), directory.Msg("Add", "spam"), directory.Msg("Flag", "spam"))
	require.Contains(t, directory.Render(t, ""), "1 name is listed")
	proposal := directory.Call(t, c.Lead, "ProposeDelist", "spam").Value()
	c.Must(t, c.Lead, directory.Msg("Vote", proposal, "yes", ""), directory.Msg("Execute", "0", proposal))
	require.Contains(t, directory.Render(t, ""), "0 names are listed")
}
