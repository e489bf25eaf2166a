//go:build bench

package tool

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/source"
)

const memoryBudget = 200_000_000

// An environment variable sets the count, because the other test binaries would refuse a flag.
func postCount(t *testing.T) int {
	t.Helper()
	count, err := strconv.Atoi(cmp.Or(os.Getenv("BACKUP_POSTS"), "100000"))
	require.NoError(t, err, "BACKUP_POSTS")
	return count
}

func TestBenchBackupMemory(t *testing.T) {
	posts := postCount(t)
	c := harness.Start(t, harness.Options{WithoutDAOs: true})
	fillWithPosts(t, c, posts)

	file := filepath.Join(t.TempDir(), "forum.jsonl")
	measure(t, "export", "-remote", c.Remote, file)
	written, err := os.Stat(file)
	require.NoError(t, err)
	t.Logf("%d posts make a file of %.1f MB", posts, float64(written.Size())/1e6)

	next := c.Deploy(t, c.Lead, source.Options{Namespace: "next", AwaitImport: true, WithoutDAOs: true})
	measure(t, "import", "-remote", c.Remote, "-home", harness.Keybase(t, c.Lead), "-realm", next.Forum.Path, file, c.Lead.Name)
	stats, err := viewOf(next.Forum).Stats()
	require.NoError(t, err)
	require.EqualValues(t, posts, stats.Posts)
}

func TestBenchExportUnderLoad(t *testing.T) {
	exportUnderLoad(t, 10_000, func(args ...string) { measure(t, args...) })
}

var peakResident = regexp.MustCompile(`VmHWM:\s+(\d+) kB`)

// measure reads the tool's peak memory from /proc: the figure that wait reports
// would include this process's, which holds the whole chain.
func measure(t *testing.T, args ...string) {
	t.Helper()
	harness.Program(t, "gnoforum")
	started, tool, peak := time.Now(), harness.Tool(t, args...), 0
	for ; ; time.Sleep(10 * time.Millisecond) {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", tool.PID()))
		match := peakResident.FindSubmatch(status)
		if match == nil {
			break // it has ended
		}
		kilobytes, err := strconv.Atoi(string(match[1]))
		require.NoError(t, err)
		peak = kilobytes << 10
	}
	lines := strings.Split(strings.TrimSpace(tool.Succeeds(t)), "\n")
	t.Logf("%s: peak memory %.1f MB, %s. %s", args[0], float64(peak)/1e6, time.Since(started).Round(time.Second), strings.Join(lines[max(0, len(lines)-2):], ". "))
	require.Positive(t, peak, "this measurement needs Linux's /proc")
	require.Less(t, peak, memoryBudget)
}
