package votes

import (
	"strconv"
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
)

func Forecast(c *call.Call, proposalID int, choice string, decidedAt int64, voters string) {
	c.Authorize("")
	decided := uint64(records.Forever)
	if decidedAt > 0 && decidedAt < records.Forever {
		decided = uint64(decidedAt)
	}
	vote := OfCaller(c, proposalID)
	if vote == nil {
		return
	}
	if choice == "yes" && vote.Condemned == nil && records.Contains(vote.Asks, cases.Against) {
		vote.Condemned = shownRevisions(c, vote)
	}
	moved := vote.Decided != decided || vote.Passes != (voters != "")
	if moved {
		Drop(c, vote)
		vote.Decided, vote.Passes = decided, voters != ""
		for i := range vote.Asks {
			index(c, vote, i, c.DB.Save)
		}
		if decided != records.Forever {
			reserveDeposits(c, vote)
		}
		c.Emit("ProposalForecast", "proposalId", call.Decimal(vote.Proposal), "decidedAt", call.Decimal(decided%records.Forever), "passes", strconv.FormatBool(vote.Passes))
	}
	if vote.Voters = nil; vote.Passes && records.Contains(vote.Asks, cases.Against) {
		terms := settings.InForce(c.DB)
		vote.Voters, vote.Window, vote.Lifetime = strings.Split(voters, ","), terms.AppealWindow, terms.PostLifetime
	}
	c.DB.Save(vote)
}

// reserveDeposits keeps those of a vote's posts for their authors, whom it can bar
// for as long as a post takes to be abandoned.
func reserveDeposits(c *call.Call, vote *cases.Vote) {
	for _, id := range vote.Posts {
		if post := (&records.Post{ID: id}); c.DB.Load(post) && post.Deposit != 0 {
			c.DB.Save(&records.Entry{List: records.Reserved, Key: id})
		}
	}
}

// shownRevisions are those of a vote's posts that its page shows, or else those
// on which it opened.
func shownRevisions(c *call.Call, vote *cases.Vote) (revisions []uint64) {
	for i, id := range vote.Posts {
		post := &records.Post{ID: id}
		if c.DB.Load(post); post.Status() >= records.Removed {
			thread := &records.Thread{ID: post.Thread}
			c.DB.Load(thread)
			if contested, shown := cases.LoadFile(c.DB, c.Forum, post).Contested(c.Forum, thread); !shown || contested.Revision != post.Revision {
				post.Revision = vote.Revisions[i]
			}
		}
		revisions = append(revisions, post.Revision)
	}
	return revisions
}
