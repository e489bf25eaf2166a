package call

import (
	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
)

// Gate says why the caller cannot use its rule's create permission in the
// loaded community, or with none loaded in any; or it gives "".
func (c *Call) Gate() string {
	return c.gate(uint64(c.Rule&authority.CreatePermissions), true)
}

// RequireVoice refuses a reaction or a ballot where the community takes those
// only from accounts that could reply. Slow mode silences nobody.
func RequireVoice(c *Call) {
	if !c.Place.Community.PostersVote {
		return
	}
	if refusal := c.gate(authority.PostsCreate, false); refusal != "" {
		Refuse("only those who could reply may react and vote here, and " + refusal)
	}
}

func (c *Call) gate(permission uint64, slowed bool) string {
	posts := permission != authority.AttachmentsCreate
	if stake := c.Forum.PostingStake; posts && stake != 0 {
		if shortfall := StakeShortfall(c.Account, stake, "posting"); shortfall != "" {
			return shortfall
		}
	}
	// Whoever may post by a grant may attach to that post.
	passes := permission
	if !posts {
		passes = authority.CreatePermissions
	}
	if c.Place == nil || (c.Account.Grants|c.Member.Grants)<<authority.PermissionShift&passes != 0 || c.Member.Rank(c.Forum, c.Place) > records.Guest {
		return ""
	}

	community := c.Place.Community
	switch nextPost := c.Member.LastPosted + community.PostInterval; {
	case community.Kind == records.Closed:
		return "community " + community.Slug + " is closed: only contributors post; ask one of its moderators with RequestToJoin"
	case community.Kind == records.Restricted && permission == authority.TopicsCreate:
		return "community " + community.Slug + " is restricted: guests only reply; ask one of its moderators with RequestToJoin"
	case community.MinBalance != 0 && holding(c, community.Denom) < community.MinBalance:
		return "community " + community.Slug + " asks guests to hold " + settings.MinBalance(community)
	case community.RequireUsername && c.Username(c.Actor) == "":
		return "community " + community.Slug + " asks guests for a registered name; register one first"
	case posts && slowed && c.Now < nextPost:
		return "community " + community.Slug + " is in slow mode; post again in " + Decimal(nextPost-c.Now) + "s"
	}
	return ""
}

// holding is the caller's balance before it sent coins with the call.
func holding(c *Call, denom string) int64 {
	if denom == "" {
		return c.Balance(c.Actor, Denom) + c.Sent
	}
	return c.Balance(c.Actor, denom)
}

// bondShortfall stops a moderator who has taken back its stake from ruling with
// nothing to lose. What penalties took still counts: strikes deal with that.
func bondShortfall(c *Call) string {
	staker, needed := *c.Account, c.Member.Bond
	if staker.Stake += staker.Penalized; staker.Bond > needed {
		needed = staker.Bond
	}
	return StakeShortfall(&staker, needed, "ruling here")
}

// StakeShortfall says why an account's stake does not qualify for something
// that needs the amount, or gives "".
func StakeShortfall(account *records.Account, needed int64, purpose string) string {
	staked := account.Stake
	if account.Matures != 0 {
		staked = 0
	}
	if staked >= needed {
		return ""
	}
	return purpose + " needs a stake of " + Ugnot(needed) + " and " + string(account.Address) + " has " + Ugnot(staked) + "; use Stake"
}
