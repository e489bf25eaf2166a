package cost

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/gnoroot"
)

// technicalProse is gno's own manual: markdown with code, links, bare URLs and
// characters beyond ASCII.
func technicalProse(t *testing.T) string {
	t.Helper()
	root, err := gnoroot.Dir()
	require.NoError(t, err)
	files, err := filepath.Glob(filepath.Join(root, "docs", "resources", "*.md"))
	require.NoError(t, err)
	var all strings.Builder
	for _, file := range files {
		text, err := os.ReadFile(file)
		require.NoError(t, err)
		all.Write(text)
	}
	return all.String()
}

// realLength draws from the log-normal curve on which, as in a busy technical
// forum, 19% of replies are over 2,000 bytes and 1.2% over 8,000.
func realLength(random *rand.Rand) int {
	return min(int(828*math.Exp(random.NormFloat64()))+10, 39_000)
}

func TestRepliesOfRealLengthsShowWhole(t *testing.T) {
	const pages = 15
	f, manual, random := newForum(newRig(t, 1)), technicalProse(t), rand.New(rand.NewPCG(1, 1))
	var whole, typed, stored int64
	var dearest float64
	for page := 1; page <= pages; page++ {
		for i, replyTo := 0, "0"; i < repliesInAPage; i++ {
			size := realLength(random)
			start := random.IntN(len(manual) - size)
			text := "So: " + strings.ToValidUTF8(manual[start:start+size], "")
			receipt := f.Forum.Call(t, f.author(page*repliesInAPage+i), "CreatePost", "1", replyTo, text)
			typed, stored, replyTo = typed+int64(len(text)), stored+receipt.Bytes, "0"
			if random.Float64() < 0.58 {
				replyTo = receipt.Value()
			}
		}
		route := fmt.Sprint("thread/1?page=", page)
		var view struct {
			Posts []struct{ Opening, Truncated bool }
		}
		f.Forum.JSON(t, route, &view)
		for _, post := range view.Posts {
			if !post.Opening && !post.Truncated {
				whole++
			}
		}
		dearest = max(dearest, f.page(route).mean(gas))
	}
	t.Logf("%d of %d replies show whole; the dearest page takes %.0fM gas; %.2f bytes are stored for each typed",
		whole, pages*repliesInAPage, dearest/1e6, float64(stored)/float64(typed))
	assert.GreaterOrEqual(t, float64(whole), 0.98*pages*repliesInAPage)
	assert.Less(t, dearest, 400e6)
	assert.Less(t, float64(stored), 1.2*float64(typed))
}

func TestASearchCoversAThousandTitlesAtABoundedCost(t *testing.T) {
	f := newForum(newRig(t, 1))
	lead := func(int) chain.Account { return f.Lead }
	needle := f.Forum.Call(t, f.Lead, "CreateThread", "1", "Crème brûlée", "Text").Value()
	made := 0
	f.fill(519, f.author, func() chain.Call {
		made++
		return f.Forum.Msg("CreateThread", "1", strings.Repeat("É", 190)+id(made), "Text")
	})

	// The newest 480 threads each have a category of their own, six deep.
	last := 3
	for community := range 3 {
		parent := f.Forum.Call(t, f.Lead, "CreateCommunity", fmt.Sprint("deep", community), "Deep", "", "open").Value()
		for range 3 {
			parent = f.Forum.Call(t, f.Lead, "CreateCategory", parent, "Level", "").Value()
		}
		last += 4
		for range 4 {
			branch := f.Forum.Call(t, f.Lead, "CreateCategory", parent, "Branch", "").Value()
			last++
			f.fill(40, lead, func() chain.Call { return f.Forum.Msg("CreateCategory", branch, "Leaf", "") })
			f.fill(40, f.author, func() chain.Call { last++; return f.Forum.Msg("CreateThread", id(last), "Short", "x") })
		}
	}

	var found struct{ Threads []struct{ ID int } }
	f.Forum.JSON(t, "search?q=creme+BRULEE", &found)
	require.Len(t, found.Threads, 1)
	assert.Equal(t, needle, id(found.Threads[0].ID))
	for _, query := range []string{"absent", "short", "x", "eeex"} {
		used := f.page("search?q=" + query).mean(gas)
		t.Logf("%-8s %4.0fM gas", query, used/1e6)
		assert.Less(t, used, maxPageGas, query)
	}
}
