package forum

import (
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

// MuteUser stops an account from changing anything in a community, for a
// duration or, if that is blank, until it is unmuted. Its posts stay.
func MuteUser(cur realm, communityID uint64, account, duration, reason string) {
	c := begin(cur, "MuteUser")
	loadCommunity(c, communityID)
	c.authorize("")
	member := loadInferior(c, readAccount(account), false)
	until, reason := readMuteEnd(c, duration), optionalReason(reason)
	if c.now < member.MutedUntil {
		requireRank(c, member.MuteRank, string(member.Address)+" was muted")
	}
	if until == member.MutedUntil && c.rank == member.MuteRank {
		unchanged(c, string(member.Address)+" is already muted for that long")
		return
	}

	member.MutedUntil, member.MuteRank, member.MuteReason = until, c.rank, reason
	extras.SaveMember(db, member)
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
	return c.now + seconds
}

// UnmuteUser lifts a mute.
func UnmuteUser(cur realm, communityID uint64, account, reason string) {
	c := begin(cur, "UnmuteUser")
	loadCommunity(c, communityID)
	c.authorize("")
	member := loadInferior(c, readAccount(account), false)
	reason = optionalReason(reason)
	if c.now >= member.MutedUntil {
		refuse(string(member.Address) + " is not muted")
	}
	requireRank(c, member.MuteRank, string(member.Address)+" was muted")

	member.MutedUntil, member.MuteRank, member.MuteReason = 0, 0, ""
	extras.SaveMember(db, member)
	report(c, "UserUnmuted", reason)
}
