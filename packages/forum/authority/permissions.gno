package authority

import "gno.land/p/gnoforum/forum/records/v0"

// PermissionNames are the permissions in the order of their bits.
func PermissionNames() []string {
	return []string{"topics.create", "posts.create", "topics.archive", "posts.moderate", "posts.label", "attachments.create", "attachments.manage"}
}

// FunctionFor is a function that needs the permission at an index of
// PermissionNames, and nothing else.
func FunctionFor(permission int) string {
	return []string{"CreateThread", "CreatePost", "SetThreadArchived", "ModeratePost", "SetNSFW", "Attach", "DeleteAttachment"}[permission]
}

// Granted names the permissions in a record's Grants.
func Granted(grants uint64) (names []string) {
	for i, name := range PermissionNames() {
		if grants>>uint(i)&1 == 1 {
			names = append(names, name)
		}
	}
	return names
}

func lacksRank(rule Rule, account address, rank uint64) string {
	who := "the " + records.RankName(uint64(rule&rankBits)) + " rank"
	if rule&communityWide != 0 {
		who += " across the community"
	}
	for _, name := range Granted(uint64(rule & StaffPermissions >> PermissionShift)) {
		who += " or the permission " + name
	}
	if rule&rankBits == noRank {
		return "this does not belong to " + string(account)
	}
	return string(account) + " ranks as " + records.RankName(rank) + " here; it takes " + who
}
