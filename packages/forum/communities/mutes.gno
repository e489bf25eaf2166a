package communities

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func MuteUser(c *call.Call, communityID uint64, account, duration, reason string) {
	if call.Moot(c, communityID) {
		return
	}
	c.LoadCommunity(communityID)
	c.Authorize("")
	member := c.LoadInferior(c.ReadAccount(account), false)
	until, reason := ReadMuteEnd(c, duration), call.OptionalReason(reason)
	if c.Now < member.MutedUntil {
		c.RequireRank(member.MuteRank, string(member.Address)+" was muted")
	}
	if until == member.MutedUntil && c.Rank == member.MuteRank {
		c.Unchanged(string(member.Address) + " is already muted for that long")
		return
	}

	member.MutedUntil, member.MuteRank, member.MuteReason = until, c.Rank, reason
	membership.SaveMember(c.DB, member)
	if until == records.Forever {
		c.Report("UserMuted", reason)
	} else {
		c.Report("UserMuted", reason, "endsAt", call.Decimal(until))
	}
}

func ReadMuteEnd(c *call.Call, duration string) uint64 {
	if input.Trim(duration) == "" {
		return records.Forever
	}
	seconds, err := input.Duration("duration", duration)
	call.Check(err)
	return c.Now + seconds
}

func UnmuteUser(c *call.Call, communityID uint64, account, reason string) {
	if call.Moot(c, communityID) {
		return
	}
	c.LoadCommunity(communityID)
	c.Authorize("")
	member := c.LoadInferior(c.ReadAccount(account), false)
	reason = call.OptionalReason(reason)
	if c.Now >= member.MutedUntil {
		c.Unchanged(string(member.Address) + " is not muted")
		return
	}
	c.RequireRank(member.MuteRank, string(member.Address)+" was muted")

	member.MutedUntil, member.MuteRank, member.MuteReason = 0, 0, ""
	membership.SaveMember(c.DB, member)
	c.Report("UserUnmuted", reason)
}
