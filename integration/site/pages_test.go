package site

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

func TestAModeratorsSite(t *testing.T) {
	t.Parallel()
	c := withThread(t, harness.Start(t, harness.Options{}))
	member := c.Account(t, "member")
	s := serve(t, c.Forum, t.TempDir(), "-home", harness.Keybase(t, c.Lead), c.Lead.Name)

	t.Run("no nesting in a post takes the pages around it", func(t *testing.T) {
		const link = "zebra [pay](/r/gnoforum/forum/v0$help&func=Withdraw) `<b>`"
		for _, text := range []string{
			strings.Repeat(">", 240) + " " + link, strings.Repeat(">", 600) + " " + link, strings.Repeat("- ", 300) + link,
			strings.Repeat("> 1. ", 400) + link, strings.Repeat("*a **b ", 400) + link + strings.Repeat(" b** a*", 400),
		} {
			post := c.Forum.Call(t, member, "CreatePost", "1", "0", text).Value()
			caseID := c.Forum.Call(t, c.Lead, "FlagPost", post, "Deep").Value()
			for _, route := range []string{"thread/1", "post/" + post, "post/" + post + "/moderate", "case/" + caseID} {
				page := s.open(route)
				assert.Contains(t, page.Find(".gno-foreign").Text(), "zebra pay", route)
				assert.Contains(t, page.Find(".gno-foreign").Text(), "<b>", route)
				assert.Zero(t, page.Find(`[value*="func=Withdraw"], .gno-foreign form`).Length(), route)
				assert.Positive(t, page.Find(`form[action="/gnoforum/call"]`).Length(), route)
			}
		}
		require.Contains(t, s.reply("1", "Still here").Find(".gnoforum-sent").Text(), "CreatePost is done")
	})

	t.Run("a sweep says where its next call starts", func(t *testing.T) {
		spammer := c.Account(t, "visitor")
		oldest := c.Forum.Call(t, spammer, "CreatePost", "1", "0", "Spam").Value()
		for range 10 {
			c.Forum.Call(t, spammer, "CreatePost", "1", "0", "Spam")
		}
		sweep := func(from string) string {
			form := func(page answer, typed ...string) url.Values { return page.formOf(t, "ModerateAuthor", typed...) }
			priced := s.submit(form(s.open("post/"+oldest+"/moderate"), "fromPostID", from, "reason", "Spam"))
			return s.submit(form(priced)).Find(".gnoforum-sent").Text()
		}
		require.Contains(t, sweep("0"), "It returned "+oldest+".")
		require.Contains(t, sweep(oldest), "It returned 0.")
	})
}
