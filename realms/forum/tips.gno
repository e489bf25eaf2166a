package forum

import (
	"strings"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// Tip credits the coins sent to the reward share that the post was written
// under, and the rest to its author.
func Tip(cur realm, postID uint64) {
	c := begin(cur, "Tip")
	post := c.loadPost(postID)
	c.authorize("")
	requireVisible(c)
	if c.sent == 0 {
		refuse("Tip got no coins; send the tip with a direct call")
	}

	rest := c.sent
	if share := (&extras.Share{ID: post.Share}); db.Load(share) {
		for i, account := range share.Accounts {
			percent := int64(share.Percents[i])
			// In two parts, so that no product overflows.
			credit(c, address(account), takeUpTo(&rest, c.sent/100*percent+c.sent%100*percent/100))
		}
	}
	credit(c, post.Author, rest)
	// The total is only shown, and the same coins can go round for ever.
	if post.Tips < input.MaxAmount {
		post.Tips += c.sent
	}
	db.Save(post)
	c.emit("PostTipped", "amount", ugnot(c.sent))
}

// SetRewardShare says who shares in the tips of posts written from now on, as
// "account:percent, …". A blank clears it.
func SetRewardShare(cur realm, communityID uint64, shares string) {
	c := begin(cur, "SetRewardShare")
	community := loadCommunity(c, communityID)
	c.authorize("")
	share, present := readShare(shares), &extras.Share{ID: community.Share}
	db.Load(present)
	if describeShare(share) == describeShare(present) {
		refuse("community " + decimal(communityID) + " already has this reward share")
	}

	if len(share.Accounts) > 0 {
		share.ID = db.Len(records.ShareTable) + 1
		db.Save(share)
	}
	community.Share = share.ID
	db.Save(community)
	report(c, "RewardShareSet", "", "shares", describeShare(share))
}

func readShare(typed string) *extras.Share {
	words := input.List(strings.ReplaceAll(typed, ":", " "))
	if len(words)%2 != 0 {
		refuse("shares " + input.Quote(typed) + " is not a list of account:percent")
	}
	if len(words)/2 > limits.RewardShares {
		refuse("shares names " + decimal(uint64(len(words)/2)) + " accounts; the limit is " + decimal(limits.RewardShares))
	}
	share, total := &extras.Share{}, uint64(0)
	for i := 0; i < len(words); i += 2 {
		account := string(readAccount(words[i]))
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
