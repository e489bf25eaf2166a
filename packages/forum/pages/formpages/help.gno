package formpages

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/offers/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const takingPart = `## Taking part

1. **Read** anything, with no account.
2. **Write** by filling in a form. Your own gnoforum site, or your wallet, signs it. Otherwise it gives you a gnokey command to run.
3. **Flag** a post that breaks its community's rules. That opens a case, which anyone can follow.
4. **Appeal** from the case's page if a moderator or the DAO rules against your post. A second DAO, the court, decides.

That command offers a fee of 1 GNOT, where a reply needs about 0.02, and in bash it leaves a backslash before signs such as \* and &. Lower the fee and remove those, or post with the gnoforum tool.

You pay the chain for gas and for the bytes that you store. Deleting erases a text from the forum, but not from the chain's history.

Your own page is at ` + "`:user/` and your address or name. It has your inbox, your cases, your posts, your coins and your feed.\n"

func HelpPage(r *views.Reader) string {
	forum, inForce, hasLead := r.Forum, r.Settings(), offers.HasLead(r)
	changeable := func(key string) bool { return hasLead && call.IndexOf(inForce.SetByDAO, key) < 0 }
	page := pages.Heading(r, nil, "Help") + takingPart + pages.When(forum.Origin != "", ui.Paragraph("This forum was imported from "+ui.Text(forum.Origin)+".")) +
		"\n## Who governs\n" + ui.Header("Seat", "Holder") +
		ui.Row("Lead", pages.Holder(r, forum.Lead)) + ui.Row("Deputy", pages.Holder(r, forum.Deputy)) +
		ui.Row("Moderation DAO", seatHolder(forum.DAOPath)) + ui.Row("Court", seatHolder(forum.CourtPath)) +
		"\n## Settings\n" + settingList(r, settings.OfForum(r.Forum, inForce), changeable, "SetSetting") +
		pages.When(len(inForce.SetByDAO) > 0, ui.Paragraph("Only the DAO can change: "+ui.Text(strings.Join(inForce.SetByDAO, ", "))+".")) +
		"## Limits\n" + limitsTable()
	if forum.Frozen || !hasLead {
		return page
	}
	account := ui.Input("account", "Address or name; blank for nobody", "", false)
	return page + "\n## For the lead\n" +
		ui.FoldedForm("Appoint a deputy", "SetDeputy", account) + ui.FoldedForm("Hand over the lead", "SetLead", account) +
		grantForm("Grant a permission everywhere", 0) +
		pages.When(forum.DAO == "", ui.FoldedForm("Freeze the forum for good", "Freeze", ui.Input("successor", "Where it goes on", "", false))) +
		pages.When(forum.DAO == "" || forum.Court == "", ui.FoldedForm("Fill a seat", "SetSeat", ui.Choice("seat", "dao", "court"), ui.Input("pkgPath", "Path of the realm", "", true)))
}

func seatHolder(pkgPath string) string {
	if pkgPath == "" {
		return "nobody"
	}
	return pages.SeatLink(ui.Text(pkgPath), pkgPath)
}

func limitsTable() string {
	n := ui.Number
	return ui.Header("What", "Limit") +
		ui.Row("Post", n(limits.Post)+" bytes, "+n(limits.Edits)+" edits, "+n(limits.Attachments)+" attachments") +
		ui.Row("Title of a thread; a category; a user", n(limits.Title)+"; "+n(limits.CategoryTitle)+"; "+n(limits.UserTitle)+" characters") +
		ui.Row("Description, about, flag text, reason, poll question or option", n(limits.ShortText)+" characters") +
		ui.Row("Rules, appeal statement", n(limits.LongText)+" characters") +
		ui.Row("Slug", n(limits.MinSlug)+" to "+n(limits.MaxSlug)+" of a-z, 0-9 and -") +
		ui.Row("Depth; subcategories; categories in a community", n(limits.Depth)+"; "+n(limits.Subcategories)+"; "+n(limits.Categories)) +
		ui.Row("Moderators of a category; staff of a community", n(limits.CategoryModerators)+"; "+n(limits.Staff)) +
		ui.Row("Stickies; poll options", n(limits.Stickies)+"; "+n(limits.MinPollOptions)+" to "+n(limits.MaxPollOptions)) +
		ui.Row("Subscriptions", n(limits.Subscriptions)) +
		ui.Row("Tags of a community; of a thread", n(limits.CommunityTags)+"; "+n(limits.ThreadTags)) +
		ui.Row("Mentions that a post delivers; renamings of a community", n(limits.Mentions)+"; "+n(limits.Renames))
}
