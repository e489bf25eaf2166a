package seat

import (
	"chain"

	"gno.land/p/gnoforum/dao/api/v0"
	"gno.land/p/gnoforum/dao/pages/v0"
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// maxExcerpts keeps a page of twenty messages within its gas.
const maxExcerpts = 3

// API is the DAO's JSON. A proposal also gives its case, and whether the
// forum opened it.
func (h *Holder) API() api.API {
	return api.API{DAO: h.dao, More: func(proposal dao.Proposal) []any {
		ties := readDocket(proposal.Memo)
		var caseID any = json.Null
		if ties.caseID != 0 {
			caseID = ties.caseID
		}
		return []any{"automatic", ties.automatic, "caseId", caseID}
	}}
}

// Site is the DAO's pages. excerpt is the forum's Excerpt, and userName gives
// an account's registered name or "".
func (h *Holder) Site(title, intro string, excerpt func(path string) string, userName func(address) string) pages.Site {
	forumAddress := chain.PackageAddress(h.forum.Path)
	_, held := h.term()
	if !held {
		intro += "\n" + ui.Alert("WARNING", "Not in office", "This realm does not hold the forum's "+h.seat+" seat, so it can only govern itself.")
	}
	return pages.Site{
		DAO: h.dao, Title: title, Intro: intro,
		Name: func(account address) string {
			if account == forumAddress {
				return "the forum"
			}
			return userName(account)
		},
		Subject: func(proposal dao.Proposal, messages []dao.Message) string {
			return h.subject(proposal, messages, excerpt)
		},
		HasForm: func(messageType dao.MessageType) bool {
			name, forForum := h.actsOnForum(messageType.Type)
			return !forForum || (held && (survivesFreeze(name) || !h.frozen()))
		},
	}
}

// subject links to a proposal's case and targets, and shows the first targets.
func (h *Holder) subject(proposal dao.Proposal, messages []dao.Message, excerpt func(path string) string) string {
	forumURL, links, shown := ui.RealmURL(h.forum.Path), "", ""
	ties, seen := readDocket(proposal.Memo), map[string]bool{}
	// Voters must see a hidden post, since their vote may clear it.
	query := ""
	if proposal.Status == dao.Open || proposal.Status == dao.Passed {
		query = "?show=1"
	}
	link := func(kind, id string) {
		if !seen[kind+id] {
			links = ui.Line(links, ui.Link("See "+kind+" "+id, forumURL+":"+kind+"/"+id))
		}
		seen[kind+id] = true
	}
	for _, message := range messages {
		kind, id := h.target(message)
		if kind == "" || seen[kind+id] {
			continue
		}
		if kind == "case" {
			// A case may have several appeals, each against other rulings.
			shown += ui.Paragraph(excerpt("case/" + id + "?appeal=" + ui.Number(uint64(proposal.ID))))
		} else if kind != "category" && len(seen) < maxExcerpts {
			shown += ui.Paragraph(excerpt(kind + "/" + id + query))
		}
		link(kind, id)
	}
	if ties.caseID != 0 {
		link("case", ui.Number(ties.caseID))
	}
	if links == "" {
		return ""
	}
	return "\n## In question\n" + ui.Paragraph(links) + shown
}

// target is the post, thread, case or category that a message is about, if any.
func (h *Holder) target(message dao.Message) (kind, id string) {
	if _, forForum := h.actsOnForum(message.Type); forForum {
		for _, kind := range []string{"post", "thread", "case", "category"} {
			if id := message.Args[kind+"Id"]; id != "" {
				return kind, id
			}
		}
	}
	return "", ""
}
