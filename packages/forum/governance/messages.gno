package governance

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/communities/v0"
	"gno.land/p/gnoforum/forum/moderation/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/input/v0"
)

func CheckMessage(c *call.Call, name string, args ...string) (problem string) {
	defer func() {
		if refusal := recover(); refusal != nil {
			problem = strings.TrimPrefix(refusal.(string), "forum: ")
		}
	}()
	arg := func(i int) string {
		if i >= len(args) {
			call.Refuse(name + " has too few arguments")
		}
		return args[i]
	}

	if c.Forum.Frozen && name != "Spend" && name != "Freeze" {
		call.Refuse("the forum is frozen and read-only")
	}
	switch name {
	case "MuteUser":
		c.LoadCommunity(call.ReadID("communityId", arg(0)))
		checkMutable(c, arg(1))
		communities.ReadMuteEnd(c, arg(2))
		call.OptionalReason(arg(3))
	case "SetLead":
		c.OptionalAccount(arg(0))
	case "SetSeat":
		candidate(c, call.ReadSeat(arg(0)), input.Trim(arg(1)))
	case "SetSetting":
		_, _, err := settings.Apply(settings.OfForum(c.Forum, settings.InForce(c.DB)), arg(0), arg(1))
		call.Check(err)
	case "Freeze":
		readSuccessor(arg(0))
	case "Spend":
		c.ReadAccount(arg(0))
		coins.ReadSpending(arg(1))
	case "UnmuteUser":
		c.LoadCommunity(call.ReadID("communityId", arg(0)))
		checkMutable(c, arg(1))
		call.OptionalReason(arg(2))
	case "SetNSFW":
		if post := c.LoadPost(call.ReadID("postId", arg(0))); post.Erased || post.Deleted {
			c.RequireVisible()
		}
		call.OptionalReason(arg(2))
	case "SetCategoryHidden":
		c.LoadCategory(call.ReadID("categoryId", arg(0)))
		call.OptionalReason(arg(2))
	case "Redact":
		moderation.ReadSubject(c, arg(0))
		call.RequiredReason(arg(1))
	default:
		moderation.CheckRuling(c, name, call.ReadID("id", arg(0)), arg(1))
	}
	return ""
}

// checkMutable refuses the one account that the DAO does not outrank.
func checkMutable(c *call.Call, account string) {
	c.Rank = records.DAO
	c.LoadInferior(c.ReadAccount(account), false)
}

func Hindrance(c *call.Call, freezes bool, spends int64) string {
	if appeal := cases.DecidedAppeal(c.DB, c.Forum, c.Now); freezes && appeal != nil {
		return appeal.Name() + " is decided; call Execute or Close there first, as anyone can"
	}
	return coins.Shortfall(c, spends)
}
