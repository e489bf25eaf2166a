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

	t.Run("a table of a few bytes makes no page of megabytes", func(t *testing.T) {
		post := c.Forum.Call(t, member, "CreatePost", "1", "0", strings.Repeat("|a", 6000)+"|\n"+strings.Repeat("|-", 6000)+"|\n"+strings.Repeat("a\n", 6000)).Value()
		page := s.open("post/" + post + "/moderate")
		require.Contains(t, page.Find(".gno-foreign").Text(), "shown as it was typed")
		require.Less(t, len(page.body), 200_000)
	})

	t.Run("a text that breaks the parser leaves its case to be judged", func(t *testing.T) {
		post := c.Forum.Call(t, member, "CreatePost", "1", "0", "[^n]:\t~").Value()
		page := s.open("case/" + c.Forum.Call(t, c.Lead, "FlagPost", post, "Broken").Value())
		require.Contains(t, page.Find(".gno-foreign").Text(), "It could not be formatted.")
	})

	t.Run("a form that cannot hold a text gives it to copy, and cannot be sent empty", func(t *testing.T) {
		const rules, description = "    indented\nrule", `Use C:\new`
		c.Must(t, c.Lead, c.Forum.Msg("SetCommunitySetting", "1", "rules", rules), c.Forum.Msg("SetCategoryDescription", "1", description))
		for route, text := range map[string]string{"c/general/settings": rules, "category/1/manage": description} {
			page := s.open(route)
			assert.Contains(t, page.Find("pre").Text(), text, route)
			assert.Equal(t, 1, page.Find("textarea[required]:empty").Length(), route)
		}
	})

	t.Run("a form of a realm that has lost its seat is refused with its text", func(t *testing.T) {
		form := s.open("thread/1").form(t, "text", "Typed with care", "gnoforum.page", "/r/gnoforum/former", "gnoforum.target", "/r/gnoforum/former$help&func=Vote")
		page := s.submit(form)
		require.Contains(t, page.Find(".gnoforum-refusal").Text(), "not the forum or one of its DAOs")
		require.Contains(t, page.Find("textarea").Text(), "Typed with care")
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
