package coins

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Tip(c *call.Call, postID uint64) {
	post := c.LoadPost(postID)
	c.Authorize("")
	c.RequireVisible()
	if c.Sent == 0 {
		call.Refuse("Tip got no coins; send the tip with a direct call")
	}

	rest := c.Sent
	if share := (&membership.Share{ID: post.Share}); c.DB.Load(share) {
		for i, account := range share.Accounts {
			percent := int64(share.Percents[i])
			// In two parts, so that no product overflows.
			Credit(c, address(account), TakeUpTo(&rest, c.Sent/100*percent+c.Sent%100*percent/100))
		}
	}
	Credit(c, post.Author, rest)
	// The total is only shown, and the same coins can go round for ever.
	if post.Tips < input.MaxAmount {
		post.Tips += c.Sent
	}
	c.DB.Save(post)
	c.Emit("PostTipped", "amount", call.Ugnot(c.Sent))
}

func SetRewardShare(c *call.Call, communityID uint64, shares string) {
	community := c.LoadCommunity(communityID)
	c.Authorize("")
	share, present := readShare(c, shares), &membership.Share{ID: community.Share}
	c.DB.Load(present)
	if describeShare(share) == describeShare(present) {
		call.Refuse("community " + call.Decimal(communityID) + " already has this reward share")
	}

	for _, account := range OwnRealms(c) {
		if call.IndexOf(share.Accounts, string(account)) >= 0 {
			MarkSeated(c, account)
		}
	}
	if len(share.Accounts) > 0 {
		share.ID = c.DB.Len(tables.Share) + 1
		c.DB.Save(share)
	}
	community.Share = share.ID
	c.DB.Save(community)
	c.Report("RewardShareSet", "", "shares", describeShare(share))
}

func readShare(c *call.Call, typed string) *membership.Share {
	words := input.List(strings.ReplaceAll(typed, ":", " "))
	if len(words)%2 != 0 {
		call.Refuse("shares " + input.Quote(typed) + " is not a list of account:percent")
	}
	if len(words)/2 > limits.RewardShares {
		call.Refuse("shares names " + call.Decimal(uint64(len(words)/2)) + " accounts; the limit is " + call.Decimal(limits.RewardShares))
	}
	share, total := &membership.Share{}, uint64(0)
	for i := 0; i < len(words); i += 2 {
		account := string(c.ReadAccount(words[i]))
		percent, err := input.Number("percent", strings.TrimSuffix(words[i+1], "%"), 100)
		call.Check(err)
		if percent == 0 {
			call.Refuse("the share of " + account + " is 0; leave it out")
		}
		if call.IndexOf(share.Accounts, account) >= 0 {
			call.Refuse("shares names " + account + " twice")
		}
		share.Accounts, share.Percents = append(share.Accounts, account), append(share.Percents, percent)
		total += percent
	}
	if total > 100 {
		call.Refuse("shares add up to " + call.Decimal(total) + "%; the limit is 100")
	}
	return share
}

func describeShare(share *membership.Share) string {
	var items []string
	for i, account := range share.Accounts {
		items = append(items, account+":"+call.Decimal(share.Percents[i]))
	}
	return strings.Join(items, ", ")
}
