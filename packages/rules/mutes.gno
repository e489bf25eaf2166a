package rules

import (
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

func MuteUser(c *call, communityID uint64, account, duration, reason string) {
	loadCommunity(c, communityID)
	c.Authorize("")
	member := loadInferior(c, readAccount(c, account), false)
	until, reason := readMuteEnd(c, duration), optionalReason(reason)
	if c.Now < member.MutedUntil {
		requireRank(c, member.MuteRank, string(member.Address)+" was muted")
	}
	if until == member.MutedUntil && c.Rank == member.MuteRank {
		unchanged(c, string(member.Address)+" is already muted for that long")
		return
	}

	member.MutedUntil, member.MuteRank, member.MuteReason = until, c.Rank, reason
	extras.SaveMember(c.DB, member)
	if until == records.Forever {
		report(c, "UserMuted", reason)
	} else {
		report(c, "UserMuted", reason, "endsAt", decimal(until))
	}
}

func readMuteEnd(c *call, duration string) uint64 {
	if input.Trim(duration) == "" {
		return records.Forever
	}
	seconds, err := input.Duration("duration", duration)
	check(err)
	return c.Now + seconds
}

func UnmuteUser(c *call, communityID uint64, account, reason string) {
	loadCommunity(c, communityID)
	c.Authorize("")
	member := loadInferior(c, readAccount(c, account), false)
	reason = optionalReason(reason)
	if c.Now >= member.MutedUntil {
		refuse(string(member.Address) + " is not muted")
	}
	requireRank(c, member.MuteRank, string(member.Address)+" was muted")

	member.MutedUntil, member.MuteRank, member.MuteReason = 0, 0, ""
	extras.SaveMember(c.DB, member)
	report(c, "UserUnmuted", reason)
}
