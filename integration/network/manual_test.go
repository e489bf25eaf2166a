package network

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

func TestTheManualNeitherReplacesGnokeyNorOverpays(t *testing.T) {
	pages, err := filepath.Glob(filepath.Join(harness.Root(), "docs", "*.md"))
	require.NoError(t, err)
	for _, page := range append(pages, filepath.Join(harness.Root(), "README.md")) {
		text, err := os.ReadFile(page)
		require.NoError(t, err)
		for _, block := range harness.ShellBlocks(string(text)) {
			require.NotRegexp(t, `go install .*gnokey`, block, "%s: the reader's own may be one that reaches a Ledger", page)
			require.NotRegexp(t, `-gas-fee \d{7,}ugnot`, block, "%s: the chain keeps the whole fee", page)
		}
	}
}
