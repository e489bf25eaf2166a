package authority

import "gno.land/p/gnoforum/forum/records/v0"

// Decide applies a rule to a member who holds the given grants. The place and
// the thread may be nil. It returns the rank at which the member acts, which
// is Guest for whatever needs no authority; or else why the member may not.
func (rule Rule) Decide(forum *records.Forum, member *records.Member, grants uint64,
	place *records.Place, thread *records.Thread, isSubject bool, now uint64,
) (rank uint64, refusal string) {
	if rule&communityWide != 0 {
		rank = member.Rank(forum, nil)
	} else {
		rank = member.Rank(forum, place)
	}
	muted := member.MutedUntil != 0 && Muted(member, rank, now)
	if rank < records.Moderator && rule&StaffPermissions&Rule(grants<<PermissionShift) != 0 {
		rank = records.Moderator
	}

	needed := uint64(rule & rankBits)
	asMember := needed == anyone || (isSubject && rule&subject != 0)
	switch {
	case !asMember && rank < needed:
		return 0, lacksRank(rule, member.Address, rank)
	case muted && !(asMember && rule&Always != 0):
		return 0, string(member.Address) + " is muted in this community; ask one of its moderators"
	case needed != anyone && rank >= needed && !muted:
		return rank, ""
	}
	return records.Guest, rule.Obstacle(place, thread)
}

// Obstacle is what stops every member from following a rule at a place and in
// a thread, or "". Either may be nil.
func (rule Rule) Obstacle(place *records.Place, thread *records.Thread) string {
	switch {
	case place == nil || rule&Always != 0:
		return ""
	case place.Hidden != 0:
		return "this category is hidden"
	case place.Archived != 0 && rule&whenArchived == 0:
		return "this category is archived"
	case thread == nil:
		return ""
	case thread.Archived != 0 && rule&(whenArchived|whenThreadArchived) == 0:
		return "this thread is archived"
	case rule&PostsCreate != 0 && thread.Deleted:
		return "this thread is deleted and takes no more replies"
	case rule&PostsCreate != 0 && thread.Released:
		return "this thread is released and takes no more replies"
	case thread.Sanction != records.Visible:
		return "this thread is " + records.StatusName(thread.Sanction)
	}
	return ""
}
