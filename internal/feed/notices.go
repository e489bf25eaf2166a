package feed

import (
	"cmp"
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

// maxPages bounds a list whose newest items need not be on its first page.
const maxPages = 10

var inboxTitles = map[string]string{
	"reply": "A reply", "mention": "A mention", "accepted": "Your answer was accepted", "warning": "A warning",
	"ruling": "A ruling on your post", "appeal": "An appeal", "request": "A request to join",
}

type inboxItem struct {
	ID, PostID, CaseID uint64
	Kind, Actor        string
	Time               int64
}

func (s source) inbox(account string) (listing, error) {
	list := listing{realm: s.Path, route: "user/" + account + "/inbox", title: "Inbox of " + account}
	page, err := forum.Read[struct {
		Address string
		Items   []inboxItem
	}](s.Client, s.Path, list.route)
	if err != nil {
		return listing{}, err
	}
	for _, item := range page.Items {
		added := entry{route: list.route, title: cmp.Or(inboxTitles[item.Kind], item.Kind), author: item.Actor}
		switch {
		case item.Kind == "reply" || item.Kind == "mention":
			if added, err = s.quoting(added, item.PostID); err != nil {
				return listing{}, err
			}
		case item.CaseID != 0:
			added.route = fmt.Sprint("case/", item.CaseID)
		}
		added.id, added.published = fmt.Sprint("user/", cmp.Or(page.Address, account), "/inbox/", item.ID), item.Time
		list.entries = append(list.entries, added)
	}
	return list, nil
}

// quoting returns a notice with the text of its post, if a list may show that.
func (s source) quoting(notice entry, postID uint64) (entry, error) {
	p, err := forum.Read[post](s.Client, s.Path, fmt.Sprint("post/", postID))
	if err != nil || !p.isShown() {
		return notice, err
	}
	return p.entry(notice.title + " in " + p.ThreadTitle), nil
}

// queue lists cases without the text that was flagged.
func (s source) queue(slug string) (listing, error) {
	type page struct {
		Cases []struct {
			ID, PostID, Flags uint64
			PostStatus        string
			OpenedAt          int64
		}
		Next uint64
	}
	list := listing{realm: s.Path, route: "flags", title: "Flagged posts of " + cmp.Or(slug, s.Path)}
	if slug != "" {
		list.route = "c/" + slug + "/flags"
	}
	for pages, route := 0, list.route; pages < maxPages; pages++ {
		ranked, err := forum.Read[page](s.Client, s.Path, route)
		if err != nil {
			return listing{}, err
		}
		for _, k := range ranked.Cases {
			route := fmt.Sprint("case/", k.ID)
			list.entries = append(list.entries, entry{
				id: route, route: route, published: k.OpenedAt, title: fmt.Sprintf("Case %d: post %d is flagged", k.ID, k.PostID),
				text: fmt.Sprintf("Flags: %d. The post is %s.", k.Flags, k.PostStatus),
			})
		}
		if ranked.Next == 0 {
			break
		}
		route = fmt.Sprint(list.route, "?from=", ranked.Next)
	}
	return list, nil
}

func (s source) votes(seat string) (listing, error) {
	type page struct {
		Proposals []struct {
			ID                      uint64
			Title, Proposer, Status string
			Opened, VotingEnds      int64
		}
		Pages int
	}
	realm, err := s.Seat(seat)
	if err != nil {
		return listing{}, err
	}
	if realm == "" {
		return listing{}, &chain.Refusal{Message: "the " + seat + " seat is empty"}
	}
	list := listing{realm: realm, route: "pending", title: "Open votes of " + realm}
	for number, pages := 1, 1; number <= min(pages, maxPages); number++ {
		pending, err := forum.Read[page](s.Client, realm, fmt.Sprint("pending?page=", number))
		if err != nil {
			return listing{}, err
		}
		pages = pending.Pages
		for _, p := range pending.Proposals {
			if route := fmt.Sprint("proposal/", p.ID); p.Status == "open" {
				list.entries = append(list.entries, entry{
					id: route, route: route, title: p.Title, author: p.Proposer, published: p.Opened, text: "Voting ends at " + timestamp(p.VotingEnds) + ".",
				})
			}
		}
	}
	return list, nil
}
