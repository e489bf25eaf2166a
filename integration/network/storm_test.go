package network

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/source"
)

var seed = flag.Uint64("seed", 1, "chooses the mischief of each storm")

func threadTexts(t *testing.T, realm harness.Realm, thread string) (texts []string) {
	t.Helper()
	var page struct{ Posts []struct{ Text string } }
	realm.JSON(t, "thread/"+thread, &page)
	for _, post := range page.Posts[1:] {
		texts = append(texts, post.Text)
	}
	return texts
}

func TestReplyInAStorm(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	o, thread := newOperator(t, c, "replier", harness.Pass), newThread(t, c, "stormy-replies")
	reply := func(text string) []string { return []string{"-thread", thread, "-file", harness.Saved(t, text)} }
	want := []string{"Killed while sending", "Gave up waiting"}

	o.crashOnBroadcast(t, 1, "reply", reply(want[0])...)
	o.finish(t, "reply", reply(want[0])...)

	o.proxy.Set(harness.OnBroadcast(harness.DropRequest, harness.DropReply))
	require.Regexp(t, "no answer from the node.*may still take effect", o.start(t, "reply", append(reply(want[1]), "-patience", "2s")...).Fails(t))

	o.proxy.Set(harness.Storm(*seed))
	want = append(want, "Twice on purpose", "Twice on purpose", "And one more")
	for _, text := range want[1:] {
		var post forum.Post
		c.Forum.JSON(t, "post/"+strings.TrimSpace(o.finish(t, "reply", reply(text)...)), &post)
		require.Equal(t, text, post.Text)
	}
	require.Equal(t, want, threadTexts(t, c.Forum, thread))
	require.EqualValues(t, len(want), transactions(t, c.Client, o.Account))
}

func TestDeployAndImportInAStorm(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	o := newOperator(t, c, "mover", harness.Pass)
	release := harness.Release(t, source.Options{Namespace: "stormy"})
	successor := c.Realm(release.Path(source.ForumDir))

	deploy := []string{"-namespace", "stormy", "-import"}
	o.crashOnBroadcast(t, 2, "deploy", deploy...)
	o.proxy.Set(harness.Storm(*seed))
	require.Contains(t, o.finish(t, "deploy", deploy...), "The forum is "+successor.Path)
	const seats = 2
	require.EqualValues(t, len(release.Packages)+seats, transactions(t, c.Client, o.Account))

	old := c.Deploy(t, c.Lead, source.Options{Namespace: "sheltered", WithoutDAOs: true}).Forum
	c.Must(t, c.Lead, old.Msg("CreateCommunity", "general", "General", "", "open"), old.Msg("CreateThread", "1", "Title", "Text"))
	for i := range 6 { // enough for several batches
		old.Call(t, c.Lead, "CreatePost", "1", "0", strings.Repeat(fmt.Sprint(i, " "), 8000))
	}
	exported := old.Export(t)
	o.Account = c.Session(t, o.Account, "importer", successor.Path, harness.AccountFunds)
	o.home = harness.Keybase(t, o.Account)
	importing := []string{"-master", o.String(), "-realm", successor.Path, harness.Saved(t, strings.Join(exported, "\n"))}
	o.crashOnBroadcast(t, 2, "import", importing...)
	o.proxy.Set(harness.Storm(*seed + 1))
	require.Contains(t, o.finish(t, "import", importing...), "is open")
	require.Equal(t, exported[1:], successor.Export(t, "-remote", o.proxy.URL, "-patience", stormPatience.String())[1:])
}
