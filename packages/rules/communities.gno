package rules

import (
	"strings"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/settings/v0"
	"gno.land/p/gnoforum/tables/v0"
)

func CreateCommunity(c *call, slug, title, description, kind string) (id uint64) {
	c.Authorize("")
	inForce := loadSettings(c)
	if inForce.LeadCreatesCommunities && c.Member.Rank(c.Forum, nil) < records.Deputy {
		refuse("community_creation is lead; ask the lead or the deputy")
	}
	if c.DB.Len(tables.Slug) >= inForce.MaxCommunities {
		refuse("the forum has reached the limit of " + decimal(inForce.MaxCommunities) + " communities")
	}
	kindIndex, err := input.Choice("kind", kind, settings.Kinds()...)
	check(err)
	community := newCategory(c, title, description)
	id = community.ID
	community.Community, community.Slug, community.Kind = id, readNewSlug(c, slug), uint64(kindIndex)
	community.Owner, community.Categories, community.Staff = c.Actor, 1, 1

	records.SaveCategory(c.DB, community)
	c.DB.Save(&extras.Slug{Slug: community.Slug, Community: id})
	extras.SaveMember(c.DB, &records.Member{Address: c.Actor, Community: id, Role: records.Owner})
	c.LoadCategory(id)
	c.Target = c.Actor
	c.Emit("CategoryCreated")
	report(c, "CommunityCreated", "", "kind", settings.Kinds()[kindIndex])
	return id
}

func readNewSlug(c *call, typed string) string {
	slug := input.Key(typed)
	if len(slug) < limits.MinSlug || len(slug) > limits.MaxSlug || strings.Trim(slug, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
		refuse("slug " + input.Quote(typed) + " is not " + decimal(limits.MinSlug) + " to " + decimal(limits.MaxSlug) + " of a-z, 0-9 and -")
	}
	if c.DB.Load(&extras.Slug{Slug: slug}) {
		refuse("slug " + input.Quote(slug) + " is taken; choose another")
	}
	return slug
}

func SetCommunitySetting(c *call, communityID uint64, key, value string) {
	community := loadCommunity(c, communityID)
	c.Authorize("")
	profile, nsfw := &extras.Profile{Community: communityID}, community.NSFW != 0
	c.DB.Load(profile)
	setting, changed := applySetting(settings.OfCommunity(community, profile, &nsfw), key, value)
	if setting.Key == "nsfw" {
		restrict(c, &community.NSFW, nsfw, "community "+community.Slug, "labelled NSFW")
	} else if !changed {
		refuse(setting.Key + " is already " + input.Quote(setting.Value()))
	}

	records.SaveCategory(c.DB, community)
	c.DB.Save(profile)
	details := []string{"key", setting.Key}
	if !setting.IsText() {
		details = append(details, "value", setting.Value())
	}
	report(c, "CommunitySettingSet", "", details...)
}

func Subscribe(c *call, communityID uint64) {
	community := loadCommunity(c, communityID)
	c.Authorize("")
	follows := &extras.Follows{Account: c.Actor}
	if c.DB.Load(follows); records.Contains(follows.Communities, communityID) {
		refuse(string(c.Actor) + " already subscribes to " + community.Slug)
	}
	if len(follows.Communities) >= limits.Subscriptions {
		refuse(string(c.Actor) + " has reached the limit of " + decimal(limits.Subscriptions) + " subscriptions; drop one first")
	}

	follows.Communities = append(follows.Communities, communityID)
	community.Subscribers++
	c.DB.Save(follows)
	records.SaveCategory(c.DB, community)
	c.Emit("Subscribed")
}

func Unsubscribe(c *call, communityID uint64) {
	follows := &extras.Follows{Account: c.Actor}
	if c.DB.Load(follows); !records.Contains(follows.Communities, communityID) {
		refuse(string(c.Actor) + " does not subscribe to community " + decimal(communityID))
	}
	c.Place = &records.Place{}
	c.Place.Load(c.DB, communityID)
	c.Authorize("")

	follows.Communities = records.Without(follows.Communities, communityID)
	c.Place.Community.Subscribers--
	c.DB.Save(follows)
	records.SaveCategory(c.DB, c.Place.Community)
	c.Emit("Unsubscribed")
}
