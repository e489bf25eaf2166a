package tool

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	postsPerThread = 100
	slowBlock      = 10 * time.Minute // for a hundred posts, on a busy machine
)

func TestExportOfAForumInUse(t *testing.T) {
	t.Parallel()
	exportUnderLoad(t, 600, func(args ...string) {
		require.Regexp(t, `caught up with the forum in \d+ passes`, harness.Tool(t, args...).Succeeds(t))
	})
}

// exportUnderLoad lets no two of the tool's requests see the same forum: each
// waits for a block of writes. So the moment of the export is that of its last
// request, and the forum is still in that state when the tool has ended.
func exportUnderLoad(t *testing.T, posts int, run func(args ...string)) {
	t.Helper()
	c := harness.Start(t, harness.Options{WithoutDAOs: true})
	var err error
	c.Client, err = chain.Options{Patience: slowBlock}.Dial(t.Context(), c.Remote)
	require.NoError(t, err)
	c.SkipEstimates = true
	users := crowd{
		Chain: c, authors: fillWithPosts(t, c, posts), threads: posts / postsPerThread,
		touched: map[int]bool{}, long: map[int]string{}, random: rand.New(rand.NewPCG(1, 2)),
	}
	c.Forum.Call(t, c.Lead, "SetSetting", "flags_per_day", "10000")
	busy := harness.NewProxy(t, c.Remote, func(x *harness.Exchange) {
		assert.NoError(t, users.write())
		harness.Pass(x)
	})

	dir := t.TempDir()
	run("export", "-remote", busy.URL, "-patience", slowBlock.String(), filepath.Join(dir, "forum.jsonl"))
	t.Logf("%d posts; %d requests, each after a round of writes", posts, users.rounds)
	lines := harness.Lines(t, filepath.Join(dir, "forum.jsonl"))
	require.Equal(t, c.Forum.Export(t), lines)
	requireSameAsPages(t, c.Forum, lines)
	left, err := os.ReadDir(dir)
	require.NoError(t, err)
	require.Len(t, left, 1, "the working copy stayed")
}

// requireSameAsPages compares a file with the realm's Export, which does not go by revisions.
func requireSameAsPages(t *testing.T, realm harness.Realm, lines []string) {
	t.Helper()
	lines = lines[1 : len(lines)-1]
	for _, section := range indexOf(t, realm).Sections {
		for cursor, more := "", true; more; more = cursor != "" {
			var page struct {
				Records []json.RawMessage
				Next    string
			}
			require.NoError(t, realm.Client.EvalJSON(realm.Path, chain.Expr("Export", section.Name, cursor), &page))
			require.LessOrEqual(t, len(page.Records), len(lines))
			for i, record := range page.Records {
				require.JSONEq(t, string(record), lines[i])
			}
			lines, cursor = lines[len(page.Records):], page.Next
		}
	}
	require.Empty(t, lines)
}

// crowd writes all over a forum that fillWithPosts has filled.
type crowd struct {
	*harness.Chain
	authors []chain.Account
	threads int
	touched map[int]bool
	random  *rand.Rand

	mutex   sync.Mutex
	rounds  int
	long    map[int]string // by thread, a post whose text is a record of its own
	flagged string
}

// write sends a block with a post, an edit and a deletion, then one of moderation.
// Deleting a long post and ruling on a flagged one take records away.
func (c *crowd) write() error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.rounds++
	thread := 1 + c.random.IntN(c.threads)
	untouched := func() string {
		for {
			if id := (thread-1)*postsPerThread + 2 + c.random.IntN(postsPerThread-1); !c.touched[id] {
				c.touched[id] = true
				return strconv.Itoa(id)
			}
		}
	}
	edited, deleted := untouched(), c.long[thread]
	if deleted == "" {
		deleted = untouched()
	}
	c.long[thread] = edited
	if _, err := c.Call(c.authors[thread%len(c.authors)],
		c.Forum.Msg("CreatePost", strconv.Itoa(thread), "0", fmt.Sprint("Written in round ", c.rounds)),
		c.Forum.Msg("EditPost", edited, strings.Repeat("A long edit. ", 100)),
		c.Forum.Msg("DeletePost", deleted, "")); err != nil {
		return err
	}

	next := untouched()
	calls := []chain.Call{c.Forum.Msg("FlagPost", next, "Why")}
	if c.flagged != "" {
		calls = append(calls, c.Forum.Msg([]string{"ModeratePost", "DismissFlags"}[c.rounds%2], c.flagged, "Why"))
	}
	c.flagged = next
	_, err := c.Call(c.Lead, calls...)
	return err
}

// fillWithPosts writes threads of a hundred 280-byte posts, one transaction
// each, and returns the authors: that of thread n is at n modulo their number.
func fillWithPosts(t *testing.T, c *harness.Chain, posts int) []chain.Account {
	t.Helper()
	community := c.Forum.Call(t, c.Lead, "CreateCommunity", "general", "General", "", "open").Value()
	authors := c.Accounts(t, "author", min(100, 1+posts/postsPerThread))
	text := func(post int) string { return fmt.Sprintf("%09d %s", post, strings.Repeat("some text.", 27)) }

	for first := 0; first < posts; first += postsPerThread {
		thread := first/postsPerThread + 1
		calls := []chain.Call{c.Forum.Msg("CreateThread", community, fmt.Sprint("Thread ", thread), text(first))}
		for post := first + 1; post < min(first+postsPerThread, posts); post++ {
			calls = append(calls, c.Forum.Msg("CreatePost", strconv.Itoa(thread), "0", text(post)))
		}
		c.Must(t, authors[thread%len(authors)], calls...)
		if thread%100 == 0 {
			t.Logf("%d posts written", thread*postsPerThread)
		}
	}
	return authors
}
