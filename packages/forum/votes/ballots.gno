package votes

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func NoteBallot(c *call.Call, proposalID int, voter, choice, recused string) {
	c.Authorize("")
	vote := OfCaller(c, proposalID)
	if vote == nil {
		return
	}
	changed := false
	for _, account := range append(strings.Split(recused, ","), voter) {
		changed = vote.ForgetBallot(account) || changed
	}
	if unseen := unseenReposts(*c, vote); len(unseen) > 0 && (choice == "yes" || choice == "no") {
		vote.MarkBlind(voter, choice == "yes", unseen)
		changed = true
	}
	if changed {
		c.DB.Save(vote)
		c.Emit("BallotNoted", "proposalId", call.Decimal(vote.Proposal))
	}
}

// unseenReposts are those of a vote whose source a voter may not find now. The page
// of a proposal of many messages does not quote them all.
func unseenReposts(c call.Call, vote *cases.Vote) (unseen []uint64) {
	for _, postID := range vote.Posts {
		post := &records.Post{ID: postID}
		if c.DB.Load(post) && post.SourceVersion != 0 &&
			(records.LacksSource(c.DB, c.LoadThread(post.Thread), post) || (vote.Messages > limits.QuotedMessages && records.HidesSource(post))) {
			unseen = append(unseen, postID)
		}
	}
	return unseen
}
