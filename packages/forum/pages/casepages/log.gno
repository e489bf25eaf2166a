package casepages

import (
	"strings"

	"gno.land/p/gnoforum/forum/pages/formpages/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func LogPage(r *views.Reader) string {
	path, page := "log", pages.Heading(r, r.Place, "Log")
	if r.Place != nil {
		path, page = pages.CategoryPath(r.Place.Community)+"/log", page+pages.CommunityTabs(r)
	}
	entries := caseviews.Log(r)
	if len(entries) == 0 {
		return page + ui.Paragraph("Nobody has used authority yet. Every such act will be listed here.")
	}
	page += ui.Paragraph("Every use of authority, newest first.")
	for _, entry := range entries {
		rank := pages.When(entry.Rank >= records.Moderator && entry.Rank < records.DAO, "as "+records.RankName(entry.Rank))
		page += ui.Item(Sentence(r, entry), ui.Line("entry "+ui.Number(entry.ID), ui.Time(entry.Time), rank, pages.CaseLink(r, entry.Case)))
	}
	return page + pages.Pager(r, pages.URL(r, path)) + formpages.RedactForm(r, "log/"+ui.Number(entries[0].ID))
}

// Sentence says what an entry records. It names content by id alone.
func Sentence(r *views.Reader, e *modlog.Entry) string {
	deed := contentDeed(r, e) + standingDeed(r, e) + placeDeed(r, e) + forumDeed(r, e)
	if deed == "" {
		deed = ui.Text(e.Event)
	}
	return "**" + pages.Person(r, e.Actor) + "** " + deed + pages.When(e.Reason != "", " — “"+ui.Text(e.Reason)+"”") + pages.When(e.RedactedBy != "", " — "+redacted(r, e.RedactedBy))
}

// detail is the value of a name in an entry's details, escaped.
func detail(e *modlog.Entry, name string) string {
	for i := 0; i < len(e.Details); i += 2 {
		if e.Details[i] == name {
			return ui.Text(e.Details[i+1])
		}
	}
	return ""
}

// either chooses words by a detail that is true or false.
func either(e *modlog.Entry, name, ifTrue, ifFalse string) string {
	if detail(e, name) == "true" {
		return ifTrue
	}
	return ifFalse
}

func loggedCategory(r *views.Reader, id uint64) string {
	if !r.HasCategory(id) {
		return "category " + ui.Number(id)
	}
	return pages.Link(r, "category "+ui.Number(id), "category/"+ui.Number(id))
}

func contentDeed(r *views.Reader, e *modlog.Entry) string {
	if e.Thread == 0 {
		return ""
	}
	content := pages.Link(r, "thread "+ui.Number(e.Thread), "thread/"+ui.Number(e.Thread))
	if e.Post != 0 && !strings.HasPrefix(e.Event, "Thread") {
		if thread, position := r.Locate(e.Post); thread != nil {
			content = ui.Link("post "+ui.Number(e.Post), pages.PlaceURL(r, thread, e.Post, position))
		}
	}
	switch e.Event {
	case "PostModerated", "ThreadModerated":
		return "hid " + content
	case "PostRemoved", "ThreadRemoved":
		return "removed " + content
	case "PostRestored", "ThreadRestored":
		return "restored " + content
	case "RulingLifted":
		return "lifted one of the rulings on " + content
	case "PostDeleted", "ThreadDeleted":
		return "deleted their own " + content
	case "PostHiddenByFlags", "ThreadHiddenByFlags":
		return "raised the flag that hid " + content + " pending review"
	case "FlagsDismissed":
		return "dismissed the flags on " + content
	case "PostLabelSet":
		return either(e, "nsfw", "put the NSFW label on ", "took the NSFW label off ") + content
	case "AttachmentArchiveSet":
		return either(e, "archived", "archived", "brought back") + " attachment " + detail(e, "index") + " of " + content
	case "AttachmentDeleted":
		return "deleted attachment " + detail(e, "index") + " of " + content
	case "ThreadMoved":
		return "moved " + content + " from category " + detail(e, "fromCategoryId") + " to " + loggedCategory(r, e.Category)
	case "ThreadArchiveSet":
		return either(e, "archived", "archived ", "reopened ") + content
	case "AuthorWarned":
		return "warned " + pages.Person(r, e.Account) + " about " + content
	case "AnswerAccepted":
		return "accepted " + content + " as an answer"
	case "AnswerCleared":
		return "cleared the accepted answer of " + content
	case "ThreadTagsSet":
		return "changed the tags of " + content
	case "ProposalLinked":
		return "brought about proposal " + detail(e, "proposalId") + " on " + content
	case "ProposalEnded":
		return "ended proposal " + detail(e, "proposalId") + ": " + detail(e, "outcome")
	case "CaseAppealed":
		return "appealed the ruling on " + content
	case "AppealEnded":
		return "ended appeal " + detail(e, "appealId") + ": " + detail(e, "outcome")
	case "CaseEnded":
		return "ended the case on " + content + " as " + detail(e, "status")
	}
	return ""
}

func standingDeed(r *views.Reader, e *modlog.Entry) string {
	if e.Account == "" {
		return ""
	}
	who, where := pages.Person(r, e.Account), " everywhere"
	if e.Category != 0 {
		where = " in " + loggedCategory(r, e.Category)
	}
	switch e.Event {
	case "CommunityTransferred":
		return "made " + who + " the owner" + where
	case "RoleSet":
		return "made " + who + " " + detail(e, "role") + where
	case "CategoryModeratorSet":
		return either(e, "member", "made "+who+" moderator", "ended the role of "+who) + where
	case "PermissionSet":
		return either(e, "granted", "gave ", "took ") + detail(e, "permission") + either(e, "granted", " to ", " from ") + who + where
	case "RequestAnswered":
		return either(e, "accepted", "accepted", "declined") + " the request of " + who + " to join" + where
	case "UserTitleSet":
		return "changed the title of " + who + where
	case "UserMuted":
		ends := ui.ParseNumber(detail(e, "endsAt"))
		return "muted " + who + where + pages.When(ends != 0, " until "+ui.Time(ends))
	case "UserUnmuted":
		return "unmuted " + who + where
	case "StrikeGiven":
		return "gave " + who + " a strike, with a penalty of " + detail(e, "penalty")
	case "ModeratorDeposed":
		return "ended the role of " + who + " after three strikes"
	case "DeputySet":
		return "made " + who + pages.When(detail(e, "deputy") == "", " no longer") + " the deputy"
	case "TreasurySpent":
		return "paid " + detail(e, "amount") + " to " + who
	}
	return ""
}

func placeDeed(r *views.Reader, e *modlog.Entry) string {
	if e.Category == 0 {
		return ""
	}
	category := loggedCategory(r, e.Category)
	switch {
	case e.Event == "CommunityCreated":
		return "founded a community, " + category
	case e.Event == "CommunityRenamed":
		return "changed the address of " + category
	case e.Event == "CategoryCreated":
		return "created " + category
	case e.Event == "StickiesSet" && detail(e, "threadIds") == "":
		return "cleared the stickies of " + category
	case e.Event == "StickiesSet":
		return "set the stickies of " + category + " to " + detail(e, "threadIds")
	case e.Event == "CommunitySettingSet":
		return "changed " + detail(e, "key") + " of " + category + pages.When(detail(e, "value") != "", " to "+detail(e, "value"))
	case e.Event == "RewardShareSet":
		return "changed who shares in the tips of " + category
	case e.Event != "CategoryUpdated":
		return ""
	case detail(e, "archived") != "":
		return either(e, "archived", "archived ", "reopened ") + category
	case detail(e, "hidden") != "":
		return either(e, "hidden", "hid ", "brought back ") + category
	case detail(e, "deleted") != "":
		return "deleted " + category
	}
	return "changed the " + detail(e, "changed") + " of " + category
}

func forumDeed(r *views.Reader, e *modlog.Entry) string {
	switch e.Event {
	case "ForumSudoSet":
		return "made " + pages.Holder(r, e.Account) + " the lead"
	case "SeatSet":
		return "gave the " + detail(e, "seat") + " seat to " + detail(e, "pkgPath")
	case "SettingSet":
		return "set " + detail(e, "key") + " to " + detail(e, "value")
	case "TextRedacted":
		return "redacted " + detail(e, "subject")
	case "ForumFrozen":
		return "froze the forum"
	}
	return ""
}
