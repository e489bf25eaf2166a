package tool

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/demo"
	"github.com/gnoforum/gnoforum/internal/source"
)

// awkwardText has what JSON must escape, and what only looks as if it were escaped.
const awkwardText = "\"Quotes\", \\ and \\n and \\u0041, <b>&amp;</b>,\ttab, \x01\x7f, \u2028, 👩\u200d👩\u200d👧, می\u200cخواهم\n\n{\"section\":\"end\",\"records\":0}"

// fillWithEveryFeature loads the demonstration, then adds what that leaves out.
func fillWithEveryFeature(t *testing.T, c *harness.Chain) {
	t.Helper()
	for _, role := range demo.Roles {
		c.Account(t, role)
	}
	require.NoError(t, demo.Load(t.Context(), c.Client, harness.Release(t, source.Options{})))
	f, lead := c.Forum, c.Lead
	owner, admin, moderator := c.Account(t, demo.Owner), c.Account(t, demo.Admin), c.Account(t, demo.Moderator)
	member, visitor := c.Account(t, demo.Member), c.Account(t, demo.Visitor)
	post := func(thread, text string) string { return f.Call(t, member, "CreatePost", thread, "0", text).Value() }
	thread := func(category, title string) string {
		return f.Call(t, member, "CreateThread", category, title, "The text of "+title).Value()
	}

	f.Call(t, lead, "SetDeputy", c.Account(t, "deputy").String())
	community := f.Call(t, admin, "CreateCommunity", "extras", "Extras", `"Quoted" <é>`, "open").Value()
	c.Must(t, admin,
		f.Msg("SetRole", community, moderator.String(), "moderator"),
		f.Msg("Grant", community, visitor.String(), "attachments.manage", "true"),
		f.Msg("SetCommunitySetting", community, "language", "fa"),
		f.Msg("SetCommunitySetting", community, "bg_color", "#112233"),
		f.Msg("SetCommunitySetting", community, "comment_display", "newest"),
		f.Msg("SetCommunitySetting", community, "min_balance", "5"),
		f.Msg("TransferCommunity", community, owner.String()))
	category := func(title string) string { return f.Call(t, owner, "CreateCategory", community, title, "").Value() }
	archived, hidden := category("Archived"), category("Hidden")
	thread(archived, "an archived thread")
	thread(hidden, "a thread in a hidden category")
	f.Call(t, owner, "SetCategoryArchived", archived, "true")
	f.Call(t, owner, "SetCategoryHidden", hidden, "true", "Tidying")
	f.Call(t, owner, "DeleteCategory", category("Deleted"))
	f.Call(t, owner, "SetCommunitySetting", f.Call(t, owner, "CreateCommunity", "adults", "Adults", "", "open").Value(), "nsfw", "true")

	busy := thread(community, "a thread of two pages")
	for i := range 22 {
		post(busy, fmt.Sprint("Reply ", i))
	}
	awkward := post(busy, awkwardText)
	f.Call(t, member, "EditPost", post(busy, strings.Repeat("A long post. ", 1500)), strings.Repeat("A long edit. ", 200))
	f.Call(t, member, "ReleasePost", post(busy, "Released"))
	for range 3 {
		f.Call(t, member, "Attach", awkward, "https://example.org/a.png", "a.png", "image/png")
	}
	f.Call(t, member, "SetAttachmentArchived", awkward, "1", "true")
	f.Call(t, member, "DeleteAttachment", awkward, "2")
	f.Call(t, member, "DeleteThread", thread(community, "a deleted thread"), "")
	f.Call(t, moderator, "ModerateThread", thread(community, "a hidden thread"), "Off topic")
	f.Call(t, owner, "DeleteThread", thread(community, "a removed thread"), "Spam")
	f.Call(t, member, "ReleaseThread", thread(community, "a released thread"))

	c.Must(t, owner, f.Msg("SetCommunitySetting", community, "tags", "bread"), f.Msg("SetCommunitySetting", community, "feed_display", "top"),
		f.Msg("RenameCommunity", community, "more"), f.Msg("WarnAuthor", awkward, "Mind the signs"))
	c.Must(t, member, f.Msg("SetThreadTags", busy, "bread"), f.Msg("AcceptAnswer", busy, awkward), f.Msg("Repost", "1", community, ""))
	f.Call(t, visitor, "RequestToJoin", f.Call(t, owner, "CreateCommunity", "private", "Private", "", "closed").Value(), "Please")

	dismissed, overturned, erased := post(busy, "Dismissed"), post(busy, "Overturned"), post(busy, "Erased")
	f.Call(t, visitor, "FlagPost", dismissed, "Rude")
	f.Call(t, member, "EditPost", dismissed, "Dismissed, after an edit")
	f.Call(t, owner, "FlagPost", dismissed, "Still rude")
	f.Call(t, moderator, "DismissFlags", dismissed, "It is not")
	appealed := f.Call(t, visitor, "FlagPost", overturned, "Rude").Value()
	f.Call(t, moderator, "ModeratePost", overturned, "Rude")
	f.Call(t, lead, "Redact", "case/"+appealed+"/flag/1", "Rude itself")
	appeal := f.Call(t, member, "Appeal", appealed, "It is not").Value()
	c.Must(t, lead, c.Justice.Msg("Vote", appeal, "yes", ""), c.Justice.Msg("Execute", "0", appeal))
	f.Call(t, lead, "SetSetting", "appeal_window", "1s")
	settled := f.Call(t, visitor, "FlagPost", erased, "Spam").Value()
	f.Call(t, owner, "DeletePost", erased, "Spam")
	c.PassTime(t, 2*time.Second)
	f.Call(t, visitor, "Settle", settled)

	c.Must(t, lead, f.Msg("SetSetting", "post_deposit", "700"), f.Msg("SetSetting", "flag_deposit", "300"))
	paid := c.Must(t, member, f.Msg("CreatePost", busy, "0", "With a deposit").Paying(700)).Value()
	c.Must(t, visitor, f.Msg("FlagPost", paid, "With a deposit").Paying(300))
	c.Must(t, moderator, f.Msg("Stake").Paying(5000))
}
