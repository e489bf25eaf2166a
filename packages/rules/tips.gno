package rules

import (
	"strings"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/tables/v0"
)

func Tip(c *call, postID uint64) {
	post := c.LoadPost(postID)
	c.Authorize("")
	requireVisible(c)
	if c.Sent == 0 {
		refuse("Tip got no coins; send the tip with a direct call")
	}

	rest := c.Sent
	if share := (&extras.Share{ID: post.Share}); c.DB.Load(share) {
		for i, account := range share.Accounts {
			percent := int64(share.Percents[i])
			// In two parts, so that no product overflows.
			credit(c, address(account), takeUpTo(&rest, c.Sent/100*percent+c.Sent%100*percent/100))
		}
	}
	credit(c, post.Author, rest)
	// The total is only shown, and the same coins can go round for ever.
	if post.Tips < input.MaxAmount {
		post.Tips += c.Sent
	}
	c.DB.Save(post)
	c.Emit("PostTipped", "amount", ugnot(c.Sent))
}

func SetRewardShare(c *call, communityID uint64, shares string) {
	community := loadCommunity(c, communityID)
	c.Authorize("")
	share, present := readShare(c, shares), &extras.Share{ID: community.Share}
	c.DB.Load(present)
	if describeShare(share) == describeShare(present) {
		refuse("community " + decimal(communityID) + " already has this reward share")
	}

	if len(share.Accounts) > 0 {
		share.ID = c.DB.Len(tables.Share) + 1
		c.DB.Save(share)
	}
	community.Share = share.ID
	c.DB.Save(community)
	report(c, "RewardShareSet", "", "shares", describeShare(share))
}

func readShare(c *call, typed string) *extras.Share {
	words := input.List(strings.ReplaceAll(typed, ":", " "))
	if len(words)%2 != 0 {
		refuse("shares " + input.Quote(typed) + " is not a list of account:percent")
	}
	if len(words)/2 > limits.RewardShares {
		refuse("shares names " + decimal(uint64(len(words)/2)) + " accounts; the limit is " + decimal(limits.RewardShares))
	}
	share, total := &extras.Share{}, uint64(0)
	for i := 0; i < len(words); i += 2 {
		account := string(readAccount(c, words[i]))
		percent, err := input.Number("percent", strings.TrimSuffix(words[i+1], "%"), 100)
		check(err)
		if percent == 0 {
			refuse("the share of " + account + " is 0; leave it out")
		}
		if indexOf(share.Accounts, account) >= 0 {
			refuse("shares names " + account + " twice")
		}
		share.Accounts, share.Percents = append(share.Accounts, account), append(share.Percents, percent)
		total += percent
	}
	if total > 100 {
		refuse("shares add up to " + decimal(total) + "%; the limit is 100")
	}
	return share
}

func describeShare(share *extras.Share) string {
	var items []string
	for i, account := range share.Accounts {
		items = append(items, account+":"+decimal(share.Percents[i]))
	}
	return strings.Join(items, ", ")
}

func indexOf(items []string, item string) int {
	for i, other := range items {
		if other == item {
			return i
		}
	}
	return -1
}
