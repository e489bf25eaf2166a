package peoplepages

import (
	"strings"

	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func UserPage(r *views.Reader) string {
	account, path := r.Standing(r.Account), "user/"+string(r.Account)
	rank := (&records.Member{Address: r.Account}).Rank(r.Forum, nil)
	page := pages.Heading(r, nil, pages.NameOf(r, r.Account)) + ui.Paragraph("`"+string(r.Account)+"`") +
		ui.Paragraph(ui.Line(pages.When(rank > records.Guest, "**"+records.RankName(rank)+"**"), strings.Join(authority.Granted(account.Grants), ", "),
			ui.Count(account.Posts, "post", "posts"), ui.Count(account.Strikes, "strike", "strikes"), pages.Link(r, "Inbox", path+"/inbox"), pages.Link(r, "Feed", path+"/feed"), pages.NsfwLink(r, path))) +
		liveCases(r) + "\n## Roles and record\n" + standing("Across the forum", account.FlagsUpheld, account.FlagsSettled, account.Sanctions)
	for _, m := range r.Memberships() {
		page += standing(ui.Line("**"+pages.CategoryLink(r, m.In)+"** `"+records.RankName(authority.Role(m.Member))+"`", pages.Powers(r, m.Member)),
			m.FlagsUpheld, m.FlagsSettled, m.Sanctions)
	}

	history, next := r.History()
	return page + "\n## Coins\n" + coins(r, account) + "## Posts\n" + pages.PostList(r, history) +
		pages.When(len(history) == 0 && next == 0, ui.Paragraph("There is no post to show.")) + pages.OlderLink(r, "Older posts", path, next)
}

func standing(where string, upheld, settled, sanctions uint64) string {
	return ui.Item(where, ui.Number(upheld)+" of "+ui.Count(settled, "settled flag", "settled flags")+" upheld"+ui.Dot+ui.Count(sanctions, "case", "cases")+" lost")
}

func coins(r *views.Reader, account *records.Account) string {
	stake, unstaking := "stake "+ui.Amount(account.Stake), account.Matures != 0 && account.Stake != 0
	if unstaking {
		stake += ", free from " + ui.Time(account.Matures) + pages.When(r.StakeLocked(account), " once its cases end")
	}
	free := unstaking && (r.Forum.Frozen || (r.Now >= account.Matures && !r.StakeLocked(account)))
	return ui.Paragraph(ui.Line("Credit "+ui.Amount(account.Credit), stake,
		pages.When((account.Credit != 0 || free) && account.Address != r.Forum.DAO && !account.Seated, pages.Call(r, "Withdraw", "Withdraw", 0)),
		pages.When(account.Stake != 0 && !unstaking, pages.Call(r, "Unstake", "Unstake", 0)),
		stakeLink(r, account, r.Forum.PostingStake, "to post"), stakeLink(r, account, r.Settings().ModeratorStake, "to moderate")))
}

func stakeLink(r *views.Reader, account *records.Account, needed int64, purpose string) string {
	missing := needed - account.Stake
	if needed != 0 && account.Matures != 0 && missing < 1 {
		missing = 1 // any amount cancels an Unstake
	}
	if missing <= 0 || r.Forum.Frozen {
		return ""
	}
	return pages.Call(r, "Stake "+ui.Amount(missing)+" "+purpose, "Stake", missing)
}

func FeedPage(r *views.Reader) string {
	path, follows := "user/"+string(r.Account)+"/feed", r.Follows()
	page := pages.Heading(r, nil, "Feed", pages.Person(r, r.Account))
	if len(follows) == 0 {
		return page + ui.Paragraph("This account follows no community yet. Choose Subscribe in any of "+ui.Link("the communities", r.URL)+".")
	}
	threads, next := r.Feed(follows)
	if len(threads) > 0 {
		page += pages.ThreadList(r, threads, true)
	} else if len(next) == 0 {
		page += ui.Paragraph("Its communities have no thread yet.")
	}
	page += pages.OlderLink(r, "Older threads", path, next...) + "## Following\n\n"
	for _, community := range follows {
		name := "Community " + ui.Number(community.ID)
		if community.Title != "" {
			name = pages.CategoryLink(r, community)
		}
		page += "- " + ui.Line(name, pages.When(!r.Forum.Frozen, pages.Call(r, "unsubscribe", "Unsubscribe", 0, "communityID", ui.Number(community.ID)))) + "\n"
	}
	return page + ui.Paragraph(pages.NsfwLink(r, path))
}

func StatsPage(r *views.Reader) string {
	t := r.Totals()
	page := pages.Heading(r, nil, "Stats") +
		ui.Paragraph(ui.Line(ui.Count(t.Communities, "community", "communities"), ui.Count(t.Threads, "thread", "threads"), ui.Count(t.Posts, "post", "posts"),
			pages.Link(r, ui.Count(t.Cases, "case", "cases"), "case"), pages.Link(r, ui.Number(t.OpenCases)+" open", "flags"))) +
		ui.Paragraph("The DAO holds "+ui.Amount(r.Forum.Treasury)+". The "+pages.Link(r, "log", "log")+" has "+ui.Count(t.LogEntries, "entry", "entries")+".") +
		"## Moderators\n"
	actors := r.Actors()
	if len(actors) == 0 {
		return page + ui.Paragraph("Nobody has used authority yet.")
	}
	for _, actor := range actors {
		page += ui.Item("**"+pages.Person(r, actor.Address)+"**", ui.Line(ui.Count(actor.Actions, "action", "actions"),
			"the last "+ui.Relative(actor.LastAction, r.Now), ui.Count(actor.Strikes, "strike", "strikes")))
	}
	return page + pages.Pager(r, pages.URL(r, "stats"))
}
