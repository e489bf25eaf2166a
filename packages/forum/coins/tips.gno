package coins

import (
	"errors"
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
	call.Check(checkShareSize(len(words) / 2))
	share := &membership.Share{}
	for i := 0; i < len(words); i += 2 {
		account := string(c.ReadAccount(words[i]))
		percent, err := input.Number("percent", strings.TrimSuffix(words[i+1], "%"), 100)
		call.Check(err)
		share.Accounts, share.Percents = append(share.Accounts, account), append(share.Percents, percent)
	}
	call.Check(CheckShare(share))
	return share
}

// CheckShare is for every share that is stored, typed or imported: Tip counts on it.
func CheckShare(share *membership.Share) error {
	if len(share.Percents) != len(share.Accounts) {
		return errors.New("shares has not one percent for each account")
	}
	total := uint64(0)
	for i, account := range share.Accounts {
		switch percent := share.Percents[i]; {
		case !address(account).IsValid():
			return errors.New("shares names " + input.Quote(account) + ", which is not an address")
		case percent == 0:
			return errors.New("the share of " + account + " is 0; leave it out")
		case percent > 100:
			return errors.New("the share of " + account + " is " + call.Decimal(percent) + "%; the limit is 100")
		case call.IndexOf(share.Accounts, account) < i:
			return errors.New("shares names " + account + " twice")
		}
		total += share.Percents[i]
	}
	if total > 100 {
		return errors.New("shares add up to " + call.Decimal(total) + "%; the limit is 100")
	}
	return checkShareSize(len(share.Accounts))
}

func checkShareSize(accounts int) error {
	if accounts > limits.RewardShares {
		return errors.New("shares names " + call.Decimal(uint64(accounts)) + " accounts; the limit is " + call.Decimal(limits.RewardShares))
	}
	return nil
}

func describeShare(share *membership.Share) string {
	var items []string
	for i, account := range share.Accounts {
		items = append(items, account+":"+call.Decimal(share.Percents[i]))
	}
	return strings.Join(items, ", ")
}
