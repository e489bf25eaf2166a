package site

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/action"
)

const otherRealm = `package other

func Take(cur realm, x string) {}

func Render(string) string {
	return "[Go](/r/gnoforum/forum/v0$help&func=Withdraw)\n\n<gno-form exec=\"Take\">\n<gno-input name=\"x\" />\n</gno-form>\n"
}
`

func TestASiteWithASessionKey(t *testing.T) {
	t.Parallel()
	c := withThread(t, harness.Start(t, harness.Options{}))
	member := c.Account(t, "member")
	session := c.Session(t, member, "browsing", "gno.land/r/gnoforum", 1_000_000)
	key := []string{"-home", harness.Keybase(t, session), "-master", member.String(), session.Name}
	s := serve(t, c.Forum, t.TempDir(), key...)
	priced := func(text string) url.Values {
		return s.submit(s.open("thread/1").form(t, "text", text)).form(t)
	}

	t.Run("it posts for the master, at the price shown", func(t *testing.T) {
		before := balance(t, c, "member")
		page := s.submit(s.open("thread/1").form(t, "text", strings.ReplaceAll(awkward, "\n", "\r\n")))
		require.Equal(t, before, balance(t, c, "member"))
		landed := s.submit(page.form(t))
		require.Equal(t, post{Text: awkward, Author: member.String()}, readPost(t, c, "2"))
		require.Equal(t, s.page+":thread/1?page=1#post-2", landed.url.String())
		paid := action.GNOT(before - balance(t, c, "member"))
		require.Contains(t, page.Find(".gnoforum-price").Text(), "will cost "+paid)
		require.Contains(t, landed.Find(".gnoforum-sent").Text(), "It cost "+paid)
		require.Empty(t, s.open("thread/1").Find(".gnoforum-sent").Text())
		require.Contains(t, landed.Find(".gnoforum-bar a:contains(Account)").AttrOr("href", ""), member.String())
	})

	t.Run("nothing else makes it sign", func(t *testing.T) {
		c.Publish(t, "gno.land/r/gnoforum/other", map[string]string{"other.gno": otherRealm})
		before, ready := balance(t, c, "member"), priced("Never sent")
		for _, headers := range [][]string{
			{"Origin", ""}, {"Origin", "null"}, {"Origin", "http://127.0.0.1:1"}, {"Sec-Fetch-Site", "same-site"}, {"X-Forwarded-For", "127.0.0.1"},
			{"Host", "forum.example", "Origin", "http://forum.example"},
		} {
			assert.Equal(t, http.StatusForbidden, s.submit(ready, headers...).status, headers)
		}
		assert.Equal(t, http.StatusForbidden, s.ask(s.page, nil, "Host", "forum.example").status)
		assert.Equal(t, http.StatusNotFound, s.ask(s.origin+"/gnoforum/call?"+ready.Encode(), nil).status)
		assert.Zero(t, s.ask(s.origin+"/r/gnoforum/other", nil).Find(`[action^="/gnoforum/"]`).Length())

		with := func(field, value string) answer {
			changed, err := url.ParseQuery(ready.Encode())
			require.NoError(t, err)
			changed.Set(field, value)
			return s.submit(changed)
		}
		assert.Contains(t, with("gnoforum.target", "/r/gnoforum/other$help&func=Take").Find(".gnoforum-refusal").Text(), "not the forum or one of its DAOs")
		assert.Contains(t, with("gnoforum.target", "/r/gnoforum/forum/v0$help&func=Render").Find(".gnoforum-refusal").Text(), "no function")
		assert.Equal(t, http.StatusBadRequest, with("gnoforum.key", c.Lead.String()).status)
		assert.Equal(t, http.StatusBadRequest, with("gnoforum.page", "//127.0.0.1:1/r/").status)
		for field, value := range map[string]string{"text": "Changed", "gnoforum.draft": "GUESSED", ".send": "5"} {
			assert.Contains(t, with(field, value).Find(".gnoforum-price").Text(), "will cost", field)
		}
		require.Equal(t, before, balance(t, c, "member"))
	})

	t.Run("a deposit that was not shown is not paid", func(t *testing.T) {
		ready := priced("Before the deposit")
		c.Forum.Call(t, c.Lead, "SetSetting", "post_deposit", "2000000")
		page := s.submit(ready)
		require.Contains(t, page.Find(".gnoforum-refusal").Text(), "takes exactly")
		page = s.submit(page.form(t))
		require.Regexp(t, "session", page.Find(".gnoforum-refusal").Text(), "it is over the key's limit")
		c.Forum.Call(t, c.Lead, "SetSetting", "post_deposit", "0")
	})

	t.Run("a text outlives its form", func(t *testing.T) {
		ready := priced("\n" + awkward)
		c.Forum.Call(t, c.Lead, "SetThreadArchived", "1", "true")
		page := s.submit(ready)
		require.Regexp(t, `^forum: .*archived.*$`, page.Find("form .gnoforum-refusal").Text())
		require.Equal(t, "\n"+awkward, page.form(t).Get("text"))
	})

	t.Run("it does not start where others could reach it", func(t *testing.T) {
		start := func(flags ...string) string {
			return harness.Tool(t, append(append([]string{"serve", "-remote", c.Remote, "-web", ":0"}, flags...), key...)...).Fails(t)
		}
		require.Contains(t, start("-web", "0.0.0.0:0"), "cannot sign")
		require.Contains(t, start("-url", "https://forum.example"), "must hold no key")
	})
	s.Interrupt(t).Succeeds(t)
}

func TestAPublicSite(t *testing.T) {
	t.Parallel()
	c := withThread(t, harness.Start(t, harness.Options{WithoutDAOs: true}))
	require.Contains(t, serve(t, c.Forum, t.TempDir()).open("thread/1").header.Get("X-Robots-Tag"), "noindex")

	s := serve(t, c.Forum, t.TempDir(), "-url", "https://forum.example", "-help-remote", "https://rpc.example:443", "-image-hosts", "img.example")
	page := s.open("thread/1")
	assert.Empty(t, page.header.Get("X-Robots-Tag"))
	assert.Contains(t, s.open("thread/1?show=1").header.Get("X-Robots-Tag"), "noindex")
	assert.Contains(t, page.header.Get("Content-Security-Policy"), "default-src 'self'; img-src 'self' data: https://img.example;")
	for _, name := range []string{"Strict-Transport-Security", "X-Frame-Options", "X-Content-Type-Options", "Referrer-Policy"} {
		assert.NotEmpty(t, page.header.Get(name), name)
	}
	assert.Empty(t, page.header.Get("Set-Cookie"))
	assert.NotContains(t, page.body, c.Remote)
	assert.NotContains(t, page.body, "/gnoforum/call")
	assert.Equal(t, http.StatusNotFound, s.submit(url.Values{"gnoforum.target": {"/r/gnoforum/forum/v0$help&func=Withdraw"}}).status)
	assert.Contains(t, s.ask(s.origin+"/atom/", nil).body, `href="https://forum.example/r/gnoforum/forum/v0:thread/1"`)
	assert.Equal(t, http.StatusNotFound, s.ask(s.origin+"/atom/dao", nil).status)
	assert.Equal(t, http.StatusOK, s.ask(s.origin+"/ready", nil).status)
	for _, asset := range page.Find(`link[rel="stylesheet"]`).EachIter() {
		assert.Contains(t, s.ask(s.origin+asset.AttrOr("href", ""), nil).header.Get("Content-Type"), "text/css")
	}
}

func TestAForumOfTheFirstRelease(t *testing.T) {
	t.Parallel()
	c := withThread(t, harness.StartFirstRelease(t, harness.Options{}))
	c.Forum.Call(t, c.Lead, "SetSetting", "post_deposit", "700")
	s := serve(t, c.Forum, t.TempDir(), "-home", harness.Keybase(t, c.Lead), c.Lead.Name)

	// With a deposit due, its page has only a link, for which gnoweb gives a field of one line.
	page := s.open("thread/1")
	link := url.Values{"gnoforum.target": {page.Find(".gnoforum-link:contains('Write a reply')").AttrOr("value", "")}}
	for _, field := range page.Find(`[id="gnoforum:links"] input`).EachIter() {
		link.Set(field.AttrOr("name", ""), field.AttrOr("value", ""))
	}
	page = s.submit(link)
	require.Equal(t, 1, page.Find(`.gnoforum-form textarea[name="text"]`).Length())
	s.submit(s.submit(page.form(t, "text", "one\r\n\r\ntwo")).form(t))
	require.Equal(t, post{Text: "one\n\ntwo", Author: c.Lead.String(), Deposit: 700}, readPost(t, c, "2"))

	require.Contains(t, s.open("search?q=bakes").Find("md-renderer").Text(), "Who bakes?")
	require.Zero(t, page.Find(".gnoforum-bar a:contains(Inbox)").Length())
	require.Len(t, s.feed("thread/1").Entries, 2)
}
