package authority

import "gno.land/p/gnoforum/forum/records/v0"

// Role is a member's role in its community, from Guest to Owner.
func Role(member *records.Member) uint64 {
	return member.Rank(&records.Forum{}, nil)
}

// HighestRank is the highest rank that a member holds anywhere in its
// community: what one must outrank to act on it.
func HighestRank(forum *records.Forum, member *records.Member) uint64 {
	rank := member.Rank(forum, nil)
	if rank < records.Moderator && len(member.Categories) > 0 {
		return records.Moderator
	}
	return rank
}

// Muted reports whether a mute binds a member of the given rank.
func Muted(member *records.Member, rank, now uint64) bool {
	return now < member.MutedUntil && rank <= member.MuteRank
}
