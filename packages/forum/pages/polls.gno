package pages

import (
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const barColour = "2f9e6e"

func PollBlock(r *views.Reader, poll *opinions.Poll, withActions bool) string {
	var total uint64
	for _, votes := range poll.Votes {
		total += votes
	}
	open := r.Now < poll.Ends
	canVote := withActions && open && r.Allows("VoteOnPoll", r.Place, r.Thread.Thread)
	block := "\n### " + ui.Text(poll.Question) + "\n" + ui.Header("Option", "Share", "Votes")
	for i, option := range poll.Options {
		option = ui.Text(option)
		if canVote {
			option = Call(r, option, "VoteOnPoll", 0, "threadID", ui.Number(poll.Thread), "option", ui.Number(uint64(i+1)))
		}
		block += ui.Row(option, ui.Bar(poll.Votes[i], total, barColour), ui.Number(poll.Votes[i])+" ("+ui.Number(ui.Percent(poll.Votes[i], total))+"%)")
	}
	ends := "ended "
	if open {
		ends = "ends "
	}
	return block + ui.Paragraph(ui.Line(When(canVote, "Choose an option to vote"),
		ui.Link(ui.Count(total, "voter", "voters"), SameViewURL(r, threadPath(r.Thread)+"/voters")), ends+ui.Time(poll.Ends)))
}

func VotersPage(r *views.Reader) string {
	page, poll := Heading(r, r.Place, "Voters", ThreadLink(r, r.Thread)), r.Poll()
	if poll == nil {
		return page + ui.Paragraph("This thread has no poll to show.")
	}
	page += NsfwNotice(r.Opening())
	ballots := r.Voters()
	if len(ballots) == 0 {
		return page + ui.Paragraph("Nobody has voted yet.")
	}
	page += ui.Header("Voter", "Option")
	for _, ballot := range ballots {
		page += ui.Row(Person(r, ballot.Voter), ui.Text(poll.Options[ballot.Option-1]))
	}
	return page + Pager(r, SameViewURL(r, threadPath(r.Thread)+"/voters"))
}
