package peoplepages

import (
	"gno.land/p/gnoforum/forum/pages/casepages/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/inboxviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// liveCases are those on the route's account's posts.
func liveCases(r *views.Reader) string {
	live, next := caseviews.LiveCases(r)
	if len(live) == 0 {
		return ""
	}
	more := ui.Link("More cases ›", ui.With(pages.URL(r, "user/"+string(r.Account)), "cases", ui.Number(next)))
	return "\n## Live cases\n" + casepages.CaseList(r, live) + pages.When(next != 0, ui.Paragraph(more))
}

func InboxPage(r *views.Reader) string {
	inboxURL := pages.URL(r, "user/"+string(r.Account)+"/inbox")
	moderationURL := ui.With(inboxURL, "only", "moderation")
	filters := ui.Line("**All**", ui.Link("From moderators", moderationURL))
	if r.Route.Get("only") == "moderation" {
		inboxURL, filters = moderationURL, ui.Line(ui.Link("All", inboxURL), "**From moderators**")
	}
	items, next := inboxviews.Inbox(r)
	page := pages.Heading(r, nil, "Inbox", pages.Person(r, r.Account)) + deadlines(r) + ui.Paragraph(filters)
	if len(items) == 0 && next == 0 {
		return page + ui.Paragraph("Nothing yet. Replies, mentions and what moderators decide come here.")
	}
	for _, item := range items {
		page += ui.Paragraph(ui.Line(itemSentence(r, item), ui.Relative(item.Time, r.Now), pages.CaseLink(r, item.Case)))
		if item.Kind <= inbox.Accepted {
			page += "> " + pages.Snippet(item.On) + "\n\n"
		}
	}
	if since := ui.ParseNumber(r.Route.Get("since")); since != 0 {
		inboxURL = ui.With(inboxURL, "since", ui.Number(since))
	}
	return page + pages.When(next != 0, ui.Paragraph(ui.Link("Older items ›", ui.With(inboxURL, "from", ui.Number(next)))))
}

// deadlines stay above the items, however many those are.
func deadlines(r *views.Reader) string {
	live, next := caseviews.LiveCases(r)
	list := ""
	for _, k := range live {
		if k.Deadline != 0 {
			list = ui.Line(list, pages.CaseLink(r, k.ID)+" until "+ui.Time(k.Deadline))
		}
	}
	return pages.When(list != "", ui.Alert("WARNING", "Rulings still in their time to appeal", ui.Line(list, pages.When(next != 0, pages.Link(r, "all live cases", "user/"+string(r.Account))))))
}

func itemSentence(r *views.Reader, item *inboxviews.Item) string {
	if item.Outcome != nil {
		return casepages.Sentence(r, item.Outcome)
	}
	who := "**" + pages.Person(r, item.Actor) + "** "
	if item.Kind == inbox.Request {
		return who + pages.Link(r, "asks to join", pages.CategoryPath(item.In)+"/requests") + " " + ui.Text(pages.CategoryPath(item.In))
	}
	where := "thread " + ui.Number(item.On.Thread)
	if subject := r.Subject(item.On); subject != "" {
		where = ui.Text(subject)
	}
	deed := "replied in "
	switch item.Kind {
	case inbox.Mention:
		deed = "mentioned you in "
	case inbox.Accepted:
		deed = "accepted your answer in "
	}
	return who + deed + pages.PostLink(r, where, item.On)
}
