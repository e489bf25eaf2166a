package release

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/source"
)

// firstTool is the path of the first release's own gnoforum.
type firstTool string

func buildFirstTool(t *testing.T) firstTool {
	t.Helper()
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, harness.FirstReleaseSources(t)))
	build := exec.CommandContext(t.Context(), "go", "build", "-buildvcs=false", "./cmd/gnoforum")
	build.Dir, build.Env = dir, append(os.Environ(), "CGO_ENABLED=0")
	output, err := build.CombinedOutput()
	require.NoError(t, err, "%s", output)
	return firstTool(filepath.Join(dir, "gnoforum"))
}

func (tool firstTool) start(t *testing.T, args ...string) *harness.Process {
	t.Helper()
	return harness.Spawn(t, exec.CommandContext(t.Context(), string(tool), args...))
}

// startDev is harness.StartDev with this tool.
func (tool firstTool) startDev(t *testing.T, data string) *harness.Dev {
	t.Helper()
	dev := &harness.Dev{Home: t.TempDir()}
	dev.Process = tool.start(t, "dev", "-rpc", "127.0.0.1:0", "-web", "127.0.0.1:0", "-home", dev.Home, "-data", data)
	var err error
	dev.Client, err = chain.Dial(t.Context(), dev.Await(t, `(?s)\nNode +(\S+),.*Ready`)[1])
	require.NoError(t, err)
	dev.Deployed = realmsOf(dev.Client, harness.FirstRelease(t, source.Options{}))
	return dev
}

func realmsOf(client *chain.Client, release source.Release) harness.Deployed {
	in := func(dir string) harness.Realm { return harness.Realm{Client: client, Path: release.Path(dir)} }
	return harness.Deployed{Forum: in(source.ForumDir), Moderation: in(source.ModerationDir), Justice: in(source.JusticeDir)}
}
