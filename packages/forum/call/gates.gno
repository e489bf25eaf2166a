package call

import (
	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

// Gate says why the caller cannot use its rule's create permission in the
// loaded community, or gives "".
func (c *Call) Gate() string {
	community, permission := c.Place.Community, uint64(c.Rule&authority.CreatePermissions)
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
	if (c.Account.Grants|c.Member.Grants)<<authority.PermissionShift&passes != 0 || c.Member.Rank(c.Forum, c.Place) > records.Guest {
		return ""
	}

	switch nextPost := c.Member.LastPosted + community.PostInterval; {
	case community.Kind == records.Closed:
		return "community " + community.Slug + " is closed: only contributors post; ask one of its moderators"
	case community.Kind == records.Restricted && permission == authority.TopicsCreate:
		return "community " + community.Slug + " is restricted: guests only reply; ask one of its moderators"
	case community.MinBalance != 0 && c.Balance(c.Actor)+c.Sent < community.MinBalance:
		return "community " + community.Slug + " asks guests to hold " + Ugnot(community.MinBalance)
	case community.RequireUsername && c.Username(c.Actor) == "":
		return "community " + community.Slug + " asks guests for a registered name; register one first"
	case posts && c.Now < nextPost:
		return "community " + community.Slug + " is in slow mode; post again in " + Decimal(nextPost-c.Now) + "s"
	}
	return ""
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

// RequireRoomForThread refuses if the loaded category is full.
func (c *Call) RequireRoomForThread() {
	if id, limit := c.Place.Category.ID, c.Forum.MaxThreadsInCategory; records.ThreadsIn(c.DB, id) >= limit {
		Refuse("category " + Decimal(id) + " has reached the limit of " + Decimal(limit) + " threads; use another")
	}
}
