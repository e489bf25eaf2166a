package gnoroot

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestModuleIsTheOneThatGoModPins(t *testing.T) {
	pinned, err := exec.CommandContext(t.Context(), "go", "list", "-m", "-f", "{{.Path}}@{{.Version}} {{.Dir}}", "github.com/gnolang/gno").Output()
	require.NoError(t, err)
	dir, err := Dir()
	require.NoError(t, err)
	require.Equal(t, strings.TrimSpace(string(pinned)), Module+" "+dir)
}
