package forum

import (
	"strings"

	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/settings/v0"
)

// CreateCommunity creates a root category that the caller owns. The kind is
// open, restricted or closed.
func CreateCommunity(cur realm, slug, title, description, kind string) (id uint64) {
	c := begin(cur, "CreateCommunity")
	c.authorize("")
	inForce := loadSettings()
	if inForce.LeadCreatesCommunities && authority.Rank(c.forum, c.member, nil) < records.Deputy {
		refuse("community_creation is lead; ask the lead or the deputy")
	}
	if db.Len(records.SlugTable) >= inForce.MaxCommunities {
		refuse("the forum has reached the limit of " + decimal(inForce.MaxCommunities) + " communities")
	}
	kindIndex, err := input.Choice("kind", kind, settings.Kinds()...)
	check(err)
	community := newCategory(c, title, description)
	id = community.ID
	community.Community, community.Slug, community.Kind = id, readNewSlug(slug), uint64(kindIndex)
	community.Owner, community.Categories, community.Staff = c.actor, 1, 1

	records.SaveCategory(db, community)
	db.Save(&extras.Slug{Slug: community.Slug, Community: id})
	extras.SaveMember(db, &records.Member{Address: c.actor, Community: id, Role: records.Owner})
	c.loadCategory(id)
	c.target = c.actor
	c.emit("CategoryCreated")
	report(c, "CommunityCreated", "", "kind", settings.Kinds()[kindIndex])
	return id
}

func readNewSlug(typed string) string {
	slug := input.Key(typed)
	if len(slug) < limits.MinSlug || len(slug) > limits.MaxSlug || strings.Trim(slug, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
		refuse("slug " + input.Quote(typed) + " is not " + decimal(limits.MinSlug) + " to " + decimal(limits.MaxSlug) + " of a-z, 0-9 and -")
	}
	if db.Load(&extras.Slug{Slug: slug}) {
		refuse("slug " + input.Quote(slug) + " is taken; choose another")
	}
	return slug
}

// SetCommunitySetting changes a setting of a community.
func SetCommunitySetting(cur realm, communityID uint64, key, value string) {
	c := begin(cur, "SetCommunitySetting")
	community := loadCommunity(c, communityID)
	c.authorize("")
	profile, nsfw := &extras.Profile{Community: communityID}, community.NSFW != 0
	db.Load(profile)
	setting, changed := applySetting(settings.OfCommunity(community, profile, &nsfw), key, value)
	if setting.Key == "nsfw" {
		restrict(c, &community.NSFW, nsfw, "community "+community.Slug, "labelled NSFW")
	} else if !changed {
		refuse(setting.Key + " is already " + input.Quote(setting.Value()))
	}

	records.SaveCategory(db, community)
	db.Save(profile)
	details := []string{"key", setting.Key}
	if !setting.IsText() {
		details = append(details, "value", setting.Value())
	}
	report(c, "CommunitySettingSet", "", details...)
}

// Subscribe adds a community to the caller's feed.
func Subscribe(cur realm, communityID uint64) {
	c := begin(cur, "Subscribe")
	community := loadCommunity(c, communityID)
	c.authorize("")
	follows := &extras.Follows{Account: c.actor}
	if db.Load(follows); records.Contains(follows.Communities, communityID) {
		refuse(string(c.actor) + " already subscribes to " + community.Slug)
	}
	if len(follows.Communities) >= limits.Subscriptions {
		refuse(string(c.actor) + " has reached the limit of " + decimal(limits.Subscriptions) + " subscriptions; drop one first")
	}

	follows.Communities = append(follows.Communities, communityID)
	community.Subscribers++
	db.Save(follows)
	records.SaveCategory(db, community)
	c.emit("Subscribed")
}

// Unsubscribe takes a community, even a deleted one, off the caller's feed.
func Unsubscribe(cur realm, communityID uint64) {
	c := begin(cur, "Unsubscribe")
	follows := &extras.Follows{Account: c.actor}
	if db.Load(follows); !records.Contains(follows.Communities, communityID) {
		refuse(string(c.actor) + " does not subscribe to community " + decimal(communityID))
	}
	c.place = records.LoadPlace(db, communityID)
	c.authorize("")

	follows.Communities = records.Without(follows.Communities, communityID)
	c.place.Community.Subscribers--
	db.Save(follows)
	records.SaveCategory(db, c.place.Community)
	c.emit("Unsubscribed")
}
