package formpages

import (
	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/offers/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func SettingsPage(r *views.Reader) string {
	community, share := r.Place.Community, r.Share()
	profile, nsfw := r.Profile(community), community.NSFW != 0
	page := pages.Heading(r, r.Place, "Rules and settings") + pages.CommunityTabs(r) + "## Rules\n"
	if profile.Rules == "" {
		page += ui.Paragraph("This community has written no rules yet.")
	} else {
		page += pages.Prose(profile.Rules)
	}

	changeable := func(key string) bool { return key != "nsfw" || community.NSFW <= records.Owner || offers.HasLead(r) }
	page += "## Settings\n" + ui.Paragraph("Owned by "+pages.Person(r, community.Owner)+".") +
		settingList(r, settings.OfCommunity(community, profile, &nsfw), changeable, "SetCommunitySetting", "communityID", ui.Number(community.ID))
	shares, typed := "", ""
	for i, account := range share.Accounts {
		shares += ui.Number(share.Percents[i]) + "% to " + pages.Person(r, address(account)) + ", "
		typed += pages.When(i > 0, ", ") + account + ":" + ui.Number(share.Percents[i])
	}
	page += ui.Paragraph("Tips go " + shares + pages.When(shares != "", "and the rest ") + "to the author.")
	if r.Forum.Frozen {
		return page
	}
	id := communityField(r)
	page += toCopy("rules", profile.Rules)
	return page + ui.FoldedForm("Write the rules", "SetCommunitySetting", id, ui.Choice("key", "rules"), textField("value", "Rules, in markdown", profile.Rules)) +
		ui.FoldedForm("Share tips", "SetRewardShare", id, ui.Input("shares", "account:percent, …", typed, false)) +
		pages.When(offers.CanRename(r), ui.FoldedForm("Change its address", "RenameCommunity", id, ui.Input("slug", "Short name: a-z, 0-9 and -", community.Slug, true))) +
		ui.FoldedForm("Hand the community over", "TransferCommunity", id, pages.AccountField())
}

// settingList links each key that someone can change to the call that changes it.
func settingList(r *views.Reader, all []settings.Setting, changeable func(key string) bool, function string, pairs ...string) (list string) {
	for _, setting := range all {
		if setting.Key == "rules" {
			continue
		}
		key, value := ui.Text(setting.Key), setting.Value()
		if !r.Forum.Frozen && changeable(setting.Key) {
			key = pages.Call(r, key, function, 0, append(append([]string(nil), pairs...), "key", setting.Key, "value", value)...)
		}
		list += ui.Item("**"+key+"** = "+ui.Text(value)+pages.When(value == "", "*blank*"), ui.Text(setting.Meaning))
	}
	return list + "\n"
}

func communityField(r *views.Reader) ui.Field {
	return ui.Fixed("communityID", "Community", r.Place.Community.ID)
}

func MembersPage(r *views.Reader) string {
	page := pages.Heading(r, r.Place, "Members") + pages.CommunityTabs(r)
	for _, member := range r.Members() {
		page += ui.Item("**"+pages.Person(r, member.Address)+"** `"+records.RankName(authority.Role(member))+"`"+pages.When(member.Title != "", " “"+ui.Text(member.Title)+"”"),
			ui.Line(pages.Powers(r, member), pages.When(member.Strikes > 0, ui.Count(member.Strikes, "strike", "strikes"))))
	}
	page += pages.Pager(r, pages.URL(r, pages.CategoryPath(r.Place.Community)+"/members"))
	if r.Forum.Frozen {
		return page
	}
	id := communityField(r)
	return page + ui.FoldedForm("Set a role", "SetRole", id, ui.Input("accounts", "Addresses or names", "", true),
		ui.Choice("role", "contributor", "moderator", "admin", "guest")) +
		ui.FoldedForm("Give a title", "SetUserTitle", id, pages.AccountField(), ui.Input("title", "Title; blank for none", "", false)) +
		grantForm("Grant a permission", r.Place.Community.ID)
}

func grantForm(title string, communityID uint64) string {
	return ui.FoldedForm(title, "Grant", ui.Fixed("communityID", "Community", communityID), pages.AccountField(),
		ui.Choice("permission", authority.PermissionNames()...), boolField("granted", true))
}

func MutedPage(r *views.Reader) string {
	page, muted := pages.Heading(r, r.Place, "Muted accounts")+pages.CommunityTabs(r), r.Muted()
	if len(muted) == 0 {
		page += ui.Paragraph("Nobody is muted here.")
	}
	for _, member := range muted {
		until := "unmuted"
		if member.MutedUntil != records.Forever {
			until = ui.Time(member.MutedUntil)
		}
		page += ui.Item(ui.Line("**"+pages.Person(r, member.Address)+"** until "+until, pages.When(offers.CanUnmute(r, member),
			pages.Call(r, "Unmute", "UnmuteUser", 0, "communityID", ui.Number(member.Community), "account", string(member.Address)))), ui.Text(member.MuteReason))
	}
	return page + pages.Pager(r, pages.URL(r, pages.CategoryPath(r.Place.Community)+"/muted")) + pages.When(!r.Forum.Frozen, muteForm(r, "Mute an account", ""))
}

func muteForm(r *views.Reader, title string, account address) string {
	return ui.FoldedForm(title, "MuteUser", communityField(r), ui.Input("account", "Address or name", string(account), true),
		ui.Input("duration", "For how long, like 12h or 7d; blank for until unmuted", "", false), pages.ReasonField(false))
}

func RequestsPage(r *views.Reader) string {
	community := r.Place.Community
	page, requests := pages.Heading(r, r.Place, "Join")+pages.CommunityTabs(r), r.Requests()
	if r.Allows("RequestToJoin", r.Place, nil) {
		page += ui.Paragraph("Contributors pass this community's gates, and their flags weigh more. A moderator decides, and the answer comes to your inbox.") +
			ui.Form("RequestToJoin", communityField(r), ui.Textarea("note", "A few words on yourself; anyone can read them", "", false))
	}
	page += "\n## Requests\n" + pages.When(len(requests) == 0, ui.Paragraph("Nobody is waiting."))
	for _, request := range requests {
		answer := func(label, accept string) string {
			return pages.When(!r.Forum.Frozen, pages.Call(r, label, "AnswerRequest", 0, "communityID", ui.Number(community.ID), "account", string(request.Account), "accept", accept))
		}
		page += ui.Item(ui.Line("**"+pages.Person(r, request.Account)+"**", ui.Relative(request.Time, r.Now), answer("Accept", "true"), answer("Decline or withdraw", "false")), ui.Text(request.Note))
	}
	return page + pages.Pager(r, pages.URL(r, pages.CategoryPath(community)+"/requests"))
}
