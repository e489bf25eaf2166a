//go:build bench

package site

import (
	"cmp"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

const (
	rounds       = 15
	memoryBudget = 300_000_000
	replyBudget  = 80_000 // ugnot
	replyBytes   = 280
	replies      = 400 // a split of a tree doubles the price of a reply, so fewer give a noisy mean
)

func TestBenchSite(t *testing.T) {
	// An environment variable sets the count, because the other test binaries would refuse a flag.
	posts, err := strconv.Atoi(cmp.Or(os.Getenv("SITE_POSTS"), "100000"))
	require.NoError(t, err, "SITE_POSTS")
	c := harness.Start(t, harness.Options{WithoutDAOs: true, Usernames: []string{"author1"}})
	written := newCorpus(t, c)
	for _, size := range []int{posts / 10, posts} {
		started := time.Now()
		written.grow(t, size)
		fmt.Printf("\n## %d posts in %d threads, %.0f MB of text, written in %s\n\n", size, written.threads, float64(written.bytes)/1e6, time.Since(started).Round(time.Second))
		t.Run(fmt.Sprint(size), func(t *testing.T) { measureSite(t, written) })
	}
}

func measureSite(t *testing.T, written *corpus) {
	t.Helper()
	c, dir := written.chain, t.TempDir()
	member := c.Account(t, "member")
	home := harness.Keybase(t, member)
	s := serve(t, c.Forum, dir, "-patience", "10m", "-home", home, member.Name) // the node shares this machine
	for !strings.Contains(s.Output(t), indexIsReady) {                          // it can take longer than Await waits
		require.NotContains(t, s.Output(t), "own search answers")
		time.Sleep(time.Second)
	}
	file, err := os.Stat(indexFiles(t, dir)[0])
	require.NoError(t, err)
	fmt.Printf("The index: %s s to build, %.0f MB.\n\n", s.Await(t, `ready, after (\S+) s`)[1], float64(file.Size())/1e6)

	compareTimes(s, written)

	// Replies go to the short threads, so that no long one changes.
	var browser, terminal, blocks int64
	for i := range replies {
		unique := fmt.Sprint("unique", written.posts, "x", i)
		text := (unique + " " + written.text(replyBytes, false))[:replyBytes-1] + "."
		thread, before := fmt.Sprint(1+written.random.IntN(written.threads/10)*10), balance(t, c, member.Name)
		s.reply(thread, text)
		between := balance(t, c, member.Name)
		require.False(t, shell{t: t, remote: c.Remote, home: home}.piping(text).run("reply", "-thread", thread, member.Name).failed)
		browser, terminal = browser+before-between, terminal+between-balance(t, c, member.Name)

		// The chain makes no idle blocks, so each is one that this test asks for.
		for waited := int64(0); len(s.search(unique, "").posts()) < 2; waited += 2 {
			require.Less(t, waited, int64(2), "a new post is not found within two blocks")
			c.PassTime(t, time.Second)
			blocks = 2
		}
	}
	fmt.Printf("\nA %d-byte reply, the mean of %d: %.4f GNOT from the browser, %.4f from the terminal.\n", replyBytes, replies, float64(browser)/replies/1e6, float64(terminal)/replies/1e6)
	fmt.Printf("Blocks until a search finds a new post, at most: %d.\n", blocks)
	assert.LessOrEqual(t, max(browser, terminal)/replies, int64(replyBudget))

	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.PID()))
	require.NoError(t, err, "this measurement needs Linux's /proc")
	kilobytes, err := strconv.Atoi(string(regexp.MustCompile(`VmHWM:\s+(\d+) kB`).FindSubmatch(status)[1]))
	require.NoError(t, err)
	fmt.Printf("Peak memory of serve, from its start: %.0f MB.\n", float64(kilobytes<<10)/1e6)
	assert.Less(t, kilobytes<<10, memoryBudget)
}

// compareTimes asks for each kind of page in turn, so that a busy machine slows all alike.
func compareTimes(s served, written *corpus) {
	search := func(words, more string) string { return "search?q=" + url.QueryEscape(words) + more }
	someThread := func(kind int) string {
		return fmt.Sprint("thread/", (1+written.random.IntN(written.threads/10-1))*10+kind)
	}
	pages := []struct {
		name  string
		route func(round int) string
	}{
		{"Thread page, 20 replies", func(int) string { return someThread(0) }},
		{"Thread page, 4 replies", func(int) string { return someThread(1) }},
		{"Search: a rare word", func(i int) string { return search(word(5000+i), "") }},
		{"Search: two ordinary words", func(i int) string { return search(word(200+i)+" "+word(300+i), "") }},
		{"Search: one of the 15 commonest words", func(i int) string { return search(word(i), "") }},
		{"Search: a phrase of ordinary words", func(i int) string { return search(`"`+word(30+i)+" "+word(50+i)+`"`, "") }},
		{"Search: a phrase of the commonest words", func(i int) string { return search(`"`+word(i%4)+" "+word(i/4)+`"`, "") }},
		{"Search: two Chinese characters", func(i int) string { return search(hanzi(i%4)+hanzi(i/4), "") }},
		{"Search: an ordinary word, by one author", func(i int) string { return search(word(100+i), "&author=author1") }},
		{"Search: a commonest word, by one author", func(i int) string { return search(word(i), "&author=author1") }},
		{"Search: a commonest word, in one community", func(i int) string { return search(word(i), "&community=community1") }},
	}
	times := make([][]time.Duration, len(pages))
	for round := range rounds {
		for i, page := range pages {
			times[i] = append(times[i], s.timeOf(page.route(round)))
		}
	}
	fmt.Printf("| Page | Median of %d | Slowest | To a full thread page |\n|---|--:|--:|--:|\n", rounds)
	for i, page := range pages {
		slices.Sort(times[i])
		ratio := float64(times[i][rounds/2]) / float64(times[0][rounds/2])
		fmt.Printf("| %s | %d ms | %d ms | %.2f |\n", page.name, times[i][rounds/2].Milliseconds(), times[i][rounds-1].Milliseconds(), ratio)
		assert.LessOrEqual(s.t, ratio, 2.0, page.name)
	}
}

// timeOf is the time until the last byte of a page, which for a search must be the index's.
func (s served) timeOf(route string) time.Duration {
	request, err := http.NewRequestWithContext(s.t.Context(), http.MethodGet, s.page+":"+route, nil)
	require.NoError(s.t, err)
	started := time.Now()
	response, err := s.client.Do(request)
	require.NoError(s.t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	took := time.Since(started)
	require.NoError(s.t, err)
	require.Equal(s.t, http.StatusOK, response.StatusCode, route)
	require.Equal(s.t, strings.HasPrefix(route, "search"), strings.Contains(string(body), `name="author"`), route)
	return took
}
