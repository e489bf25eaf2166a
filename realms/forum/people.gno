package forum

import (
	"gno.land/p/gnoforum/forum/communities/v0"
	"gno.land/p/gnoforum/forum/offers/v0"
)

// SetRole makes each of a list of accounts a guest, contributor, moderator or
// admin of a community: all of them or none.
func SetRole(cur realm, communityID uint64, accounts, role string) {
	communities.SetRole(begin(cur, "SetRole"), communityID, accounts, role)
}

// TransferCommunity gives a community a new owner. The old one becomes an admin.
func TransferCommunity(cur realm, communityID uint64, account string) {
	communities.TransferCommunity(begin(cur, "TransferCommunity"), communityID, account)
}

// SetCategoryModerator gives or takes moderator rank in a category and all
// below it.
func SetCategoryModerator(cur realm, categoryID uint64, account string, member bool) {
	communities.SetCategoryModerator(begin(cur, "SetCategoryModerator"), categoryID, account, member)
}

// SetUserTitle gives an account a title that shows on its posts in a
// community. A blank clears it.
func SetUserTitle(cur realm, communityID uint64, account, title string) {
	communities.SetUserTitle(begin(cur, "SetUserTitle"), communityID, account, title)
}

// MuteUser stops an account from changing anything in a community, for a
// duration or, if that is blank, until it is unmuted. Its posts stay.
func MuteUser(cur realm, communityID uint64, account, duration, reason string) {
	communities.MuteUser(begin(cur, "MuteUser"), communityID, account, duration, reason)
}

// UnmuteUser lifts a mute.
func UnmuteUser(cur realm, communityID uint64, account, reason string) {
	communities.UnmuteUser(begin(cur, "UnmuteUser"), communityID, account, reason)
}

// Grant gives or takes a permission in a community, or forum-wide if
// communityID is 0.
func Grant(cur realm, communityID uint64, account, permission string, granted bool) {
	communities.Grant(begin(cur, "Grant"), communityID, account, permission, granted)
}

// Can reports whether an account could use a permission in a category now.
// Category 0 asks about its forum-wide standing alone.
func Can(account, permission string, categoryID uint64) bool {
	return offers.Can(newCall(), account, permission, categoryID)
}

// RequestToJoin asks a community's moderators to make the caller a contributor.
func RequestToJoin(cur realm, communityID uint64, note string) {
	communities.RequestToJoin(begin(cur, "RequestToJoin"), communityID, note)
}

// AnswerRequest accepts or declines a request to join, and erases its note. By
// declining its own, an account withdraws it.
func AnswerRequest(cur realm, communityID uint64, account string, accept bool) {
	communities.AnswerRequest(begin(cur, "AnswerRequest"), communityID, account, accept)
}
