package site

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

type atom struct {
	XMLName xml.Name  `xml:"http://www.w3.org/2005/Atom feed"`
	ID      string    `xml:"id"`
	Updated time.Time `xml:"updated"`
	Entries []struct {
		ID      string    `xml:"id"`
		Title   string    `xml:"title"`
		Updated time.Time `xml:"updated"`
		Content struct {
			Type string `xml:"type,attr"`
			Text string `xml:",chardata"`
		} `xml:"content"`
		Link struct {
			Href string `xml:"href,attr"`
		} `xml:"link"`
	} `xml:"entry"`
}

func (s served) feed(route string) (feed atom) {
	s.t.Helper()
	page := s.ask(s.origin+"/atom/"+route, nil)
	require.Contains(s.t, page.header.Get("Content-Type"), "application/atom+xml", page.body)
	require.NoError(s.t, xml.Unmarshal([]byte(page.body), &feed))
	require.NotEmpty(s.t, feed.ID)
	return feed
}

// routes are those of the pages that the entries link to.
func (a atom) routes() (routes []string) {
	for _, entry := range a.Entries {
		routes = append(routes, entry.Link.Href[strings.LastIndex(entry.Link.Href, ":")+1:])
	}
	return routes
}

func TestFeeds(t *testing.T) {
	t.Parallel()
	c := withThread(t, harness.Start(t, harness.Options{}))
	f, member := c.Forum, c.Account(t, "member")
	deep := f.Call(t, c.Lead, "CreateCategory", f.Call(t, c.Lead, "CreateCategory", "1", "Flour", "").Value(), "Rye", "").Value()
	c.Must(t, member, f.Msg("CreateThread", deep, "<b>Deep</b> & down", awkward),
		f.Msg("CreatePost", "1", "0", "A kind word"), f.Msg("CreatePost", "1", "0", "A secret"), f.Msg("CreatePost", "1", "0", "Another secret"),
		f.Msg("SetNSFW", "5", "true", ""), f.Msg("CreateThread", "1", "A secret title", "A third secret"), f.Msg("SetNSFW", "6", "true", ""))
	c.Must(t, c.Lead, f.Msg("ModeratePost", "4", "Rude"), f.Msg("FlagPost", "3", "Off topic"), c.Moderation.Msg("ProposeDeletePost", "3", "Off topic"))
	f.Call(t, member, "Appeal", "1", "It was not")
	s := serve(t, f, t.TempDir())

	for route, want := range map[string][]string{
		"": {"thread/1", "thread/2"}, "c/general": {"thread/1", "thread/2"}, "thread/1": {"post/1", "post/3"}, "thread/3": nil,
		"flags": {"case/2"}, "c/general/flags": {"case/2"}, "dao": {"proposal/0"}, "court": {"proposal/0"},
	} {
		feed := s.feed(route)
		assert.ElementsMatch(t, want, feed.routes(), route)
		assert.NotContains(t, fmt.Sprint(feed), "secret", route)
	}
	opening := s.feed("thread/2").Entries[0]
	assert.Equal(t, "<b>Deep</b> & down, #2", opening.Title)
	assert.Equal(t, "text", opening.Content.Type)
	assert.Equal(t, strings.ReplaceAll(awkward, "\x1b", "\ufffd"), opening.Content.Text, "XML has no way to write an escape")

	for _, route := range []string{"c/nowhere", "thread/99", "thread/x", "thread/1%3Fshow=1&x=", "user/nobody/inbox", "post/1"} {
		assert.Equal(t, http.StatusNotFound, s.ask(s.origin+"/atom/"+route, nil).status, route)
	}
	for page, feed := range map[string]string{
		s.page: "", s.page + ":thread/1": "thread/1", s.page + ":c/general": "c/general", s.page + ":c/general/flags": "c/general/flags",
		s.page + ":flags": "flags", s.origin + "/r/gnoforum/justice/v0": "court",
	} {
		assert.Equal(t, "/atom/"+feed, s.ask(page, nil).Find(`head link[type="application/atom+xml"]`).AttrOr("href", ""), page)
	}

	tag := s.ask(s.origin+"/atom/thread/1", nil).header.Get("ETag")
	require.Equal(t, http.StatusNotModified, s.ask(s.origin+"/atom/thread/1", nil, "If-None-Match", tag).status)
	replies := make([]chain.Call, 60)
	for i := range replies {
		replies[i] = f.Msg("CreatePost", "1", "0", fmt.Sprint("Reply ", i))
	}
	c.Must(t, member, replies...)
	for _, order := range []string{"newest", "oldest"} {
		f.Call(t, c.Lead, "SetCommunitySetting", "1", "comment_display", order)
		routes := s.feed("thread/1").routes()
		require.Len(t, routes, 20)
		require.Equal(t, []string{"post/66", "post/47"}, []string{routes[0], routes[19]}, order)
	}
}

func TestTheInbox(t *testing.T) {
	t.Parallel()
	c := withThread(t, harness.Start(t, harness.Options{WithoutDAOs: true}))
	f, member := c.Forum, c.Account(t, "member")
	c.Must(t, member, f.Msg("CreatePost", "1", "0", "A kind word"), f.Msg("CreatePost", "1", "0", "A secret"),
		f.Msg("CreateThread", "1", "A secret title", "Labelled"), f.Msg("CreatePost", "2", "0", "A secret for "+c.Lead.String()), f.Msg("SetNSFW", "4", "true", ""))
	f.Call(t, c.Lead, "ModeratePost", "3", "Rude")
	s := serve(t, f, t.TempDir(), "-home", harness.Keybase(t, c.Lead), c.Lead.Name)

	inbox := s.ask(s.origin+s.open("").Find(".gnoforum-bar a:contains(Inbox)").AttrOr("href", ""), nil)
	route := strings.TrimPrefix(inbox.Find(`head link[type="application/atom+xml"]`).AttrOr("href", ""), "/atom/")
	require.Equal(t, "user/"+c.Lead.String()+"/inbox", route)
	feed := s.feed(route)
	require.Contains(t, feed.routes(), "post/2")
	require.Contains(t, fmt.Sprint(feed), "A kind word")
	require.NotContains(t, fmt.Sprint(feed), "secret")
	require.Equal(t, []string{"case/1"}, s.feed("user/"+member.String()+"/inbox").routes())
}
