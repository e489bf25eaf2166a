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
	switch choice {
	case "yes":
		vote.UnseenByYes = withUnseen(*c, vote, vote.UnseenByYes)
		if vote.Condemned == nil && records.Contains(vote.Asks, cases.Against) {
			vote.Condemned = revisions(c, vote.Posts)
		}
	case "no":
		vote.UnseenByNo = withUnseen(*c, vote, vote.UnseenByNo)
	}
	moved := vote.Decided != decided || vote.Passes != (voters != "")
	if moved {
		Drop(c, vote)
		vote.Decided, vote.Passes = decided, voters != ""
		for i := range vote.Asks {
			index(c, vote, i, c.DB.Save)
		}
		c.Emit("ProposalForecast", "proposalId", call.Decimal(vote.Proposal), "decidedAt", call.Decimal(decided%records.Forever), "passes", strconv.FormatBool(vote.Passes))
	}
	if vote.Voters = nil; vote.Passes && records.Contains(vote.Asks, cases.Against) {
		vote.Voters, vote.Window = strings.Split(voters, ","), settings.InForce(c.DB).AppealWindow
	}
	c.DB.Save(vote)
}

func revisions(c *call.Call, postIDs []uint64) (present []uint64) {
	for _, id := range postIDs {
		post := &records.Post{ID: id}
		c.DB.Load(post)
		present = append(present, post.Revision)
	}
	return present
}

// withUnseen adds the vote's reposts that now show without their source.
func withUnseen(c call.Call, vote *cases.Vote, unseen []uint64) []uint64 {
	for _, postID := range vote.Posts {
		if post := (&records.Post{ID: postID}); c.DB.Load(post) && post.SourceVersion != 0 && !records.Contains(unseen, postID) &&
			records.LacksSource(c.DB, c.LoadThread(post.Thread), post) {
			unseen = append(unseen, postID)
		}
	}
	return unseen
}
