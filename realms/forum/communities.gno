package forum

import "gno.land/p/gnoforum/forum/communities/v0"

// CreateCommunity creates a root category that the caller owns. The kind is
// open, restricted or closed.
func CreateCommunity(cur realm, slug, title, description, kind string) (id uint64) {
	return communities.CreateCommunity(begin(cur, "CreateCommunity"), slug, title, description, kind)
}

// SetCommunitySetting changes a setting of a community.
func SetCommunitySetting(cur realm, communityID uint64, key, value string) {
	communities.SetCommunitySetting(begin(cur, "SetCommunitySetting"), communityID, key, value)
}

// Subscribe adds a community to the caller's feed.
func Subscribe(cur realm, communityID uint64) {
	communities.Subscribe(begin(cur, "Subscribe"), communityID)
}

// Unsubscribe takes a community, even a deleted one, off the caller's feed.
func Unsubscribe(cur realm, communityID uint64) {
	communities.Unsubscribe(begin(cur, "Unsubscribe"), communityID)
}

// CreateCategory creates a category under another, or under a community.
func CreateCategory(cur realm, parentID uint64, title, description string) (id uint64) {
	return communities.CreateCategory(begin(cur, "CreateCategory"), parentID, title, description)
}

// SetCategoryTitle renames a category.
func SetCategoryTitle(cur realm, categoryID uint64, title string) {
	communities.SetCategoryTitle(begin(cur, "SetCategoryTitle"), categoryID, title)
}

// SetCategoryDescription changes a category's description.
func SetCategoryDescription(cur realm, categoryID uint64, description string) {
	communities.SetCategoryDescription(begin(cur, "SetCategoryDescription"), categoryID, description)
}

// SetCategoryArchived stops, or allows again, what members do in a category
// and all below it.
func SetCategoryArchived(cur realm, categoryID uint64, archived bool) {
	communities.SetCategoryArchived(begin(cur, "SetCategoryArchived"), categoryID, archived)
}

// SetCategoryHidden takes a category and all below it off every page, or puts
// it back.
func SetCategoryHidden(cur realm, categoryID uint64, hidden bool, reason string) {
	communities.SetCategoryHidden(begin(cur, "SetCategoryHidden"), categoryID, hidden, reason)
}

// DeleteCategory deletes an empty category. It is for a moderator of the
// parent, and for the owner if it is a community.
func DeleteCategory(cur realm, categoryID uint64) {
	communities.DeleteCategory(begin(cur, "DeleteCategory"), categoryID)
}

// RenameCommunity gives a community a new slug. The old ones go on leading to it.
func RenameCommunity(cur realm, communityID uint64, slug string) {
	communities.RenameCommunity(begin(cur, "RenameCommunity"), communityID, slug)
}
