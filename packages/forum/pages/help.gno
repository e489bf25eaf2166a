package pages

import (
	"strings"

	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const takingPart = `## Taking part

1. **Read** anything, with no account.
2. **Write** by filling in a form. It gives you a gnokey command to run, or asks your wallet to sign. Then reload the page.
3. **Flag** a post that breaks its community's rules. That opens a case, which anyone can follow.
4. **Appeal** from the case's page if a moderator or the DAO rules against your post. A second DAO, the court, decides.

In bash, that command leaves a backslash before signs such as \* and &, so write markdown with a wallet or in zsh, or remove those backslashes first.

You pay the chain for gas and for the bytes that you store. Deleting erases a text from the forum, but not from the chain's history.

Your own page is at ` + "`:user/` and your address or name. It has your posts, your coins and your feed.\n"

func helpPage(r *views.Reader) string {
	forum, inForce := r.Forum, r.Settings()
	page := heading(r, nil, "Help") + takingPart + when(forum.Origin != "", ui.Paragraph("This forum was imported from "+ui.Text(forum.Origin)+".")) +
		"\n## Who governs\n" + ui.Header("Seat", "Holder") +
		ui.Row("Lead", holder(r, forum.Lead)) + ui.Row("Deputy", holder(r, forum.Deputy)) +
		ui.Row("Moderation DAO", seatHolder(forum.DAOPath)) + ui.Row("Court", seatHolder(forum.CourtPath)) +
		"\n## Settings\n" + settingList(r, settings.OfForum(r.Forum, inForce), "SetSetting") +
		when(len(inForce.SetByDAO) > 0, ui.Paragraph("Only the DAO can change: "+ui.Text(strings.Join(inForce.SetByDAO, ", "))+".")) +
		"## Limits\n" + limitsTable()
	if forum.Frozen || forum.Lead == "" {
		return page
	}
	account := ui.Input("account", "Address or name; blank for nobody", "", false)
	return page + "\n## For the lead\n" +
		ui.FoldedForm("Appoint a deputy", "SetDeputy", account) + ui.FoldedForm("Hand over the lead", "SetLead", account) +
		grantForm("Grant a permission everywhere", 0) +
		when(forum.DAO == "", ui.FoldedForm("Freeze the forum for good", "Freeze", ui.Input("successor", "Where it goes on", "", false))) +
		when(forum.DAO == "" || forum.Court == "", ui.FoldedForm("Fill a seat", "SetSeat", ui.Choice("seat", "dao", "court"), ui.Input("pkgPath", "Path of the realm", "", true)))
}

func holder(r *views.Reader, account address) string {
	if account == "" {
		return "nobody"
	}
	return person(r, account)
}

func seatHolder(pkgPath string) string {
	if pkgPath == "" {
		return "nobody"
	}
	return seatLink(ui.Text(pkgPath), pkgPath)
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
		ui.Row("Pending appeals of an author; in a community", n(limits.AppealsOfAuthor)+"; "+n(limits.AppealsInCommunity))
}
