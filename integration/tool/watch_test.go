package tool

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/classify/openaitest"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/source"
)

// watched is a forum of its own with one thread, and a key that holds only posts.label.
type watched struct {
	harness.Deployed
	chain                            *harness.Chain
	lead, moderator, author, watcher chain.Account
	home                             string
}

func newWatched(t *testing.T, name string) watched {
	t.Helper()
	return newWatchedOf(t, name, harness.Shared(t).Deploy)
}

func newWatchedOf(t *testing.T, name string, deploy func(testing.TB, chain.Account, source.Options) harness.Deployed) watched {
	t.Helper()
	c := harness.Shared(t)
	accounts := c.Accounts(t, name, 4)
	w := watched{chain: c, lead: accounts[0], moderator: accounts[1], author: accounts[2], watcher: accounts[3]}
	w.Deployed = deploy(t, w.lead, source.Options{Namespace: name})
	w.home = harness.Keybase(t, w.watcher)
	c.Must(t, w.lead,
		w.Forum.Msg("Grant", "0", w.watcher.String(), "posts.label", "true"),
		w.Forum.Msg("CreateCommunity", "general", "General", "", "open"),
		w.Forum.Msg("SetRole", "1", w.moderator.String(), "moderator"),
		w.Forum.Msg("CreateThread", "1", "Chat", "Say something"))
	return w
}

func (w watched) watch(t *testing.T, flags ...string) *harness.Process {
	t.Helper()
	args := []string{"watch", "-remote", w.chain.Remote, "-realm", w.Forum.Path, "-home", w.home, "-interval", "50ms", w.watcher.Name}
	command := harness.Command(t, "gnoforum", append(args, flags...)...)
	command.Env = append(os.Environ(), "OPENAI_API_KEY="+openaitest.Key)
	return harness.Spawn(t, command)
}

func (w watched) post(t *testing.T, text string) string {
	t.Helper()
	return w.Forum.Call(t, w.author, "CreatePost", "1", "0", text).Value()
}

func (w watched) labelled(t *testing.T) []string {
	t.Helper()
	var ids []string
	for i, post := range allPosts(t, w.Forum) {
		if post.NSFW {
			ids = append(ids, strconv.Itoa(i+1))
		}
	}
	return ids
}

func TestWatchWithATermList(t *testing.T) {
	t.Parallel()
	w := newWatched(t, "termlist")

	t.Run("it labels new, edited and uncovered posts, but not cleared versions", func(t *testing.T) {
		explicit, harmless := w.post(t, "Free PORN"), w.post(t, "Free advice")
		backRoom := w.Forum.Call(t, w.lead, "CreateCommunity", "back", "Back room", "", "open").Value()
		covered, _ := w.Forum.Call(t, w.author, "CreateThread", backRoom, "More", "More porn").Event("ThreadCreated")
		thread := w.Forum.Call(t, w.author, "CreateThread", "1", "Holiday", "Pictures")
		created, _ := thread.Event("ThreadCreated")
		opening := created.Attrs["postId"]
		w.Forum.Call(t, w.lead, "SetCategoryHidden", backRoom, "true", "Spam")
		w.watch(t, "-once").Succeeds(t)
		require.Equal(t, []string{explicit}, w.labelled(t))

		w.Forum.Call(t, w.moderator, "SetNSFW", explicit, "false", "A joke")
		w.Forum.Call(t, w.author, "EditPost", harmless, "Now it is porn")
		w.Forum.Call(t, w.author, "EditThreadTitle", thread.Value(), "Holiday nudes")
		w.Forum.Call(t, w.lead, "SetCategoryHidden", backRoom, "false", "A mistake")
		w.watch(t, "-once").Succeeds(t)
		require.Equal(t, []string{harmless, covered.Attrs["postId"], opening}, w.labelled(t))

		w.watch(t, "-once", "-cursor", filepath.Join(t.TempDir(), "fresh")).Succeeds(t)
		require.NotContains(t, w.labelled(t), explicit)
		w.Forum.Call(t, w.author, "EditPost", explicit, "Free porn, really")
		w.watch(t, "-once").Succeeds(t)
		require.Contains(t, w.labelled(t), explicit)
	})

	t.Run("the operator's list replaces the default", func(t *testing.T) {
		terms := filepath.Join(t.TempDir(), "terms.txt")
		require.NoError(t, os.WriteFile(terms, []byte("\ufeffturnip*\r\n\r\n"), 0o600))
		listed, unlisted := w.post(t, "Turnips!"), w.post(t, "porn")
		w.watch(t, "-once", "-terms", terms).Succeeds(t)
		require.Contains(t, w.labelled(t), listed)
		require.NotContains(t, w.labelled(t), unlisted)

		// The same heights with other times are a chain that was reset.
		cursors, err := filepath.Glob(filepath.Join(w.home, "gnoforum", "*.json"))
		require.NoError(t, err)
		cursor, err := os.ReadFile(cursors[0])
		require.NoError(t, err)
		require.NoError(t, os.WriteFile(cursors[0], []byte(strings.Replace(string(cursor), `"time":"2`, `"time":"1`, 1)), 0o600))
		require.Contains(t, w.watch(t, "-once").Succeeds(t), "starting from the first post")
		require.Contains(t, w.labelled(t), unlisted)
	})

	t.Run("it executes, closes and settles", func(t *testing.T) {
		spam, fine, disputed := w.post(t, "Spam"), w.post(t, "Fine"), w.post(t, "Disputed")
		disputedCase := w.Forum.Call(t, w.lead, "FlagPost", disputed, "Rude").Value()
		w.Forum.Call(t, w.moderator, "ModeratePost", disputed, "Rude")
		appeal := w.Forum.Call(t, w.author, "Appeal", disputedCase, "It was not").Value()
		w.Forum.Call(t, w.lead, "SetSetting", "appeal_window", "1s")
		spamCase := w.Forum.Call(t, w.moderator, "FlagPost", spam, "Spam").Value()
		passing := w.Moderation.Call(t, w.lead, "ProposeDeletePost", spam, "Spam").Value()
		failing := w.Moderation.Call(t, w.lead, "ProposeDeletePost", fine, "Spam").Value()

		watch := w.watch(t)
		w.chain.Must(t, w.lead, w.Moderation.Msg("Vote", passing, "yes", ""), w.Moderation.Msg("Vote", failing, "no", ""), w.Justice.Msg("Vote", appeal, "yes", ""))
		watch.Await(t, fmt.Sprintf("executed proposal %s of %s", passing, w.Moderation.Path))
		watch.Await(t, fmt.Sprintf("closed proposal %s of %s", failing, w.Moderation.Path))
		watch.Await(t, fmt.Sprintf("executed proposal %s of %s", appeal, w.Justice.Path))
		w.chain.PassTime(t, 2*time.Second)
		watch.Await(t, "settled case "+spamCase)
		require.NotContains(t, watch.Interrupt(t).Succeeds(t), "try again")

		var settled forum.Case
		w.Forum.JSON(t, "case/"+spamCase, &settled)
		require.True(t, settled.Settled)
		posts := allPosts(t, w.Forum)
		posts = posts[len(posts)-3:]
		require.Equal(t, []string{"removed", "visible", "visible"}, []string{posts[0].Status, posts[1].Status, posts[2].Status})
	})
}

// moody is a moderation API that flags "explicit" and can be made to fail.
type moody struct {
	mutex    sync.Mutex
	failures []http.HandlerFunc // for the next requests, one each
	onText   map[string]http.HandlerFunc
}

func (m *moody) set(change func()) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	change()
}

func (m *moody) answer(text string) http.HandlerFunc {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	switch {
	case m.onText[text] != nil:
		return m.onText[text]
	case len(m.failures) > 0:
		failure := m.failures[0]
		m.failures = m.failures[1:]
		return failure
	case strings.Contains(text, "explicit"):
		return openaitest.Verdict(true, "sexual")
	}
	return openaitest.Verdict(true, "harassment")
}

func TestWatchSkipsNothingThroughFailures(t *testing.T) {
	t.Parallel()
	w := newWatched(t, "failures")
	api := &moody{
		failures: []http.HandlerFunc{
			openaitest.Failure(http.StatusTooManyRequests), openaitest.Failure(http.StatusInternalServerError),
			openaitest.Silence, openaitest.Body(""), openaitest.Body(`{"results":[]}`),
		},
		onText: map[string]http.HandlerFunc{"explicit and indigestible": openaitest.Failure(http.StatusBadRequest)},
	}
	proxy := harness.NewProxy(t, w.chain.Remote, harness.Pass)
	flags := []string{"-remote", proxy.URL, "-patience", "8s", "-openai-url", openaitest.Serve(t, api.answer), "-openai-timeout", "2s"}

	stuck, first, harmless := w.post(t, "explicit and indigestible"), w.post(t, "explicit"), w.post(t, "merely rude")
	watch := w.watch(t, flags...)
	watch.Await(t, "labelled post "+first)
	watch.Await(t, "post "+stuck+": the moderation API answered 400")
	require.Equal(t, []string{first}, w.labelled(t))

	proxy.Set(harness.DropReply)
	watch.Await(t, `no answer from the node[^;]*(; will try again)?\n`) // its patience is over
	duringOutage := w.post(t, "explicit, during the outage")
	proxy.Set(harness.Pass)
	watch.Await(t, "labelled post "+duringOutage)

	// A moderator clears a post while the classifier is still thinking about it.
	asked, answer := make(chan struct{}, 1), make(chan struct{})
	api.set(func() {
		api.onText["explicit, but art"] = func(w http.ResponseWriter, r *http.Request) {
			asked <- struct{}{}
			<-answer
			openaitest.Verdict(true, "sexual")(w, r)
		}
	})
	art := w.post(t, "explicit, but art")
	<-asked
	w.chain.Must(t, w.moderator, w.Forum.Msg("SetNSFW", art, "true", "Hmm"), w.Forum.Msg("SetNSFW", art, "false", "It is art"))
	close(answer)
	afterArt := w.post(t, "explicit, after the art")
	watch.Await(t, "labelled post "+afterArt)

	watch.Kill()
	afterCrash := w.post(t, "explicit, after the crash")
	w.Forum.Call(t, w.author, "EditPost", harmless, "explicit, edited after the crash")
	failedRun := w.watch(t, append(flags, "-once")...).Fails(t)
	require.Contains(t, failedRun, "1 of the tasks failed")
	api.set(func() { clear(api.onText) })
	w.watch(t, append(flags, "-once")...).Succeeds(t)

	require.Equal(t, []string{stuck, first, harmless, duringOutage, afterArt, afterCrash}, w.labelled(t))
	require.NotContains(t, watch.Output(t)+failedRun, openaitest.Key)
}
