package network

import (
	"html"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/web"
)

const draftParam = "gnoforum-draft"

// submit sends a form as the site's own page does, and returns where that leads.
func submit(t *testing.T, site string, form url.Values) *url.URL {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, site+"/gnoforum/call", strings.NewReader(form.Encode()))
	require.NoError(t, err)
	request.Header = http.Header{"Origin": {site}, "Content-Type": {"application/x-www-form-urlencoded"}}
	response, err := http.DefaultTransport.RoundTrip(request)
	require.NoError(t, err)
	defer response.Body.Close()
	next, err := response.Location()
	require.NoError(t, err, response.Status)
	return next
}

func TestServeInAStorm(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	o, thread := newOperator(t, c, "browser", harness.Storm(*seed)), newThread(t, c, "stormy-site")
	serve := o.start(t, "serve", "-web", "127.0.0.1:0", "-index", t.TempDir())
	site, forum := serve.Await(t, `Open +(http://[^/]+)`)[1], web.Page(c.Forum.Path)

	// reply presses Submit and then Sign and send, and returns the draft that is left unsent, if any.
	reply := func(text string) (unsent *url.URL) {
		form := url.Values{
			"gnoforum.page": {forum + ":thread/" + thread}, "gnoforum.key": {o.String()}, "gnoforum.slot": {"0"},
			"gnoforum.target": {forum + "$help&func=CreatePost"}, "threadID": {thread}, "replyTo": {"0"}, "text": {text},
		}
		form.Set("gnoforum.draft", submit(t, site, form).Query().Get(draftParam))
		if next := submit(t, site, form); next.Query().Has(draftParam) {
			return next
		}
		return nil
	}
	insist := func(text string) {
		harness.Eventually(t, "the site has sent "+text, func() bool { return reply(text) == nil })
	}

	want := []string{"Gusts", "Squalls", "Squalls", "Lost in the calm"}
	for _, text := range want[:3] {
		insist(text)
	}
	require.Contains(t, harness.Get(t, site+forum+":thread/"+thread), "Gusts")
	require.Contains(t, harness.Get(t, site+"/atom/thread/"+thread), "Gusts")
	serve.Await(t, "The search index is ready")
	// A search does not wait long for an index whose request hangs.
	harness.Eventually(t, "a search finds the reply", func() bool { return strings.Contains(harness.Get(t, site+forum+":search?q=gusts"), "Gusts") })

	o.proxy.Set(harness.OnBroadcast(harness.DropRequest, harness.DropReply))
	unsent := reply(want[3])
	require.NotNil(t, unsent)
	o.proxy.Set(harness.Pass)
	page := html.UnescapeString(harness.Get(t, unsent.String()))
	require.Regexp(t, "no answer from the node.*may still take effect", page)
	insist(want[3])

	require.Equal(t, want, threadTexts(t, c.Forum, thread))
	require.EqualValues(t, len(want), transactions(t, c.Client, o.Account))
}

func TestServeFindsAnUnconfirmedCallThatCannotBeRepeated(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	o, thread := newOperator(t, c, "reactor", harness.Pass), newThread(t, c, "unconfirmed-reaction")
	site := o.start(t, "serve", "-web", "127.0.0.1:0", "-index", t.TempDir()).Await(t, `Open +(http://[^/]+)`)[1]
	forum, post := web.Page(c.Forum.Path), c.Forum.Call(t, c.Lead, "CreatePost", thread, "0", "Text").Value()

	// react presses Submit, and Sign and send if it is offered.
	var form url.Values
	var next *url.URL
	react := func(value string) (done bool) {
		form = url.Values{
			"gnoforum.page": {forum + ":post/" + post}, "gnoforum.key": {o.String()}, "gnoforum.slot": {"0"},
			"gnoforum.target": {forum + "$help&func=React"}, "postID": {post}, "value": {value},
		}
		if next = submit(t, site, form); next.Query().Has(draftParam) {
			form.Set("gnoforum.draft", next.Query().Get(draftParam))
			next = submit(t, site, form)
		}
		return !next.Query().Has(draftParam)
	}

	o.proxy.Set(harness.OnBroadcast(harness.DropRequest, harness.DropReply))
	require.False(t, react("1"))
	o.proxy.Set(harness.Pass)
	firstTry, advice := form, next.String()
	require.Contains(t, harness.Get(t, advice), "safe to send")
	require.True(t, react("1"))
	require.NotContains(t, harness.Get(t, advice), "safe to send")
	require.False(t, submit(t, site, firstTry).Query().Has(draftParam), "the first try still advises sending again")
	require.EqualValues(t, 1, transactions(t, c.Client, o.Account))

	require.True(t, react("0"))
	require.True(t, react("1"))
	require.EqualValues(t, 3, transactions(t, c.Client, o.Account))
}
