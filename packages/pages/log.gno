package pages

import (
	"gno.land/p/gnoforum/modlog/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/p/gnoforum/views/v0"
)

func logPage(r *views.Reader) string {
	path, page := "log", heading(r, r.Place, "Log")
	if r.Place != nil {
		path, page = categoryPath(r.Place.Community)+"/log", page+communityTabs(r)
	}
	entries := r.Log()
	if len(entries) == 0 {
		return page + ui.Paragraph("Nobody has used authority yet. Every such act will be listed here.")
	}
	page += ui.Paragraph("Every use of authority, newest first.") + ui.Header("When", "What", "Reason")
	for _, entry := range entries {
		page += ui.Row(ui.Time(entry.Time), ui.Line(sentence(r, entry), caseLink(r, entry.Case)), ui.Text(entry.Reason))
	}
	return page + pager(r, url(r, path))
}

// sentence says what an entry records. It names content by id alone.
func sentence(r *views.Reader, e *modlog.Entry) string {
	words := person(r, e.Actor) + when(e.Rank >= records.Moderator && e.Rank < records.DAO, " ("+records.RankName(e.Rank)+")") + " " + deed(e.Event)
	switch {
	case e.Account != "":
		words += " " + person(r, e.Account) + when(e.Category != 0, " in "+loggedCategory(r, e.Category))
	case e.Event == "CaseEnded" || e.Event == "CaseAppealed" || e.Event == "AppealEnded" || e.Event == "ProposalEnded" || e.Event == "ProposalLinked":
	case e.Post != 0 && e.Event[0] != 'T':
		words += " " + link(r, "post "+ui.Number(e.Post), postPath(e.Post))
	case e.Thread != 0:
		words += " " + link(r, "thread "+ui.Number(e.Thread), "thread/"+ui.Number(e.Thread))
	case e.Category != 0:
		words += " " + loggedCategory(r, e.Category)
	}
	details := ""
	for i := 0; i < len(e.Details); i += 2 {
		name, value := e.Details[i], ui.Text(e.Details[i+1])
		if name == "endsAt" {
			name, value = "until", ui.Time(ui.ParseNumber(e.Details[i+1]))
		}
		details += when(value != "", when(details != "", ", ")+ui.Text(name)+": "+value)
	}
	return words + when(details != "", " ("+details+")")
}

func loggedCategory(r *views.Reader, id uint64) string {
	if !r.HasCategory(id) {
		return "category " + ui.Number(id)
	}
	return link(r, "category "+ui.Number(id), "category/"+ui.Number(id))
}

func deed(event string) string {
	switch event {
	case "PostModerated", "ThreadModerated":
		return "hid"
	case "PostRemoved", "ThreadRemoved":
		return "removed"
	case "PostRestored", "ThreadRestored":
		return "restored"
	case "PostDeleted", "ThreadDeleted":
		return "deleted their own"
	case "PostHiddenByFlags", "ThreadHiddenByFlags":
		return "raised the trusted flag that hid"
	case "FlagsDismissed":
		return "dismissed the flags on"
	case "PostLabelSet":
		return "set the label of"
	case "AttachmentArchiveSet":
		return "changed an attachment of"
	case "AttachmentDeleted":
		return "deleted an attachment of"
	case "ThreadMoved":
		return "moved"
	case "ThreadArchiveSet", "CategoryUpdated":
		return "changed"
	case "StickiesSet":
		return "set the stickies of"
	case "CategoryCreated":
		return "created"
	case "CommunityCreated":
		return "founded a community, owned by"
	case "CommunityTransferred":
		return "handed ownership to"
	case "CommunitySettingSet":
		return "changed a setting of"
	case "RewardShareSet":
		return "set the reward share of"
	case "RoleSet":
		return "set the role of"
	case "CategoryModeratorSet":
		return "appointed or removed the moderator"
	case "PermissionSet":
		return "set a permission of"
	case "UserTitleSet":
		return "set the title of"
	case "UserMuted":
		return "muted"
	case "UserUnmuted":
		return "unmuted"
	case "ProposalLinked":
		return "opened a proposal"
	case "ProposalEnded":
		return "ended its vote"
	case "CaseAppealed":
		return "appealed"
	case "AppealEnded":
		return "ended its hearing"
	case "StrikeGiven":
		return "gave a strike to"
	case "ModeratorDeposed":
		return "ended the role of"
	case "CaseEnded":
		return "ended the case"
	case "ForumSudoSet":
		return "set the lead"
	case "DeputySet":
		return "set or removed the deputy"
	case "SeatSet":
		return "gave a seat to"
	case "SettingSet":
		return "changed a setting"
	case "TreasurySpent":
		return "paid"
	case "ForumFrozen":
		return "froze the forum"
	}
	return ui.Text(event)
}
