package communities

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/input/v0"
)

func CreateCommunity(c *call.Call, slug, title, description, kind string) (id uint64) {
	c.Authorize("")
	inForce := c.Settings()
	if inForce.LeadCreatesCommunities && c.Member.Rank(c.Forum, nil) < records.Deputy {
		call.Refuse("community_creation is lead; ask the lead or the deputy")
	}
	if c.DB.Len(tables.Slug) >= inForce.MaxCommunities {
		call.Refuse("the forum has reached the limit of " + call.Decimal(inForce.MaxCommunities) + " communities")
	}
	kindIndex, err := input.Choice("kind", kind, settings.Kinds()...)
	call.Check(err)
	community := newCategory(c, title, description)
	id = community.ID
	community.Community, community.Slug, community.Kind = id, readNewSlug(c, slug), uint64(kindIndex)
	community.Owner, community.Categories, community.Staff = c.Actor, 1, 1

	records.SaveCategory(c.DB, community)
	c.DB.Save(&membership.Slug{Slug: community.Slug, Community: id})
	membership.SaveMember(c.DB, &records.Member{Address: c.Actor, Community: id, Role: records.Owner})
	c.LoadCategory(id)
	c.Target = c.Actor
	c.Emit("CategoryCreated")
	c.Report("CommunityCreated", "", "kind", settings.Kinds()[kindIndex])
	return id
}

func readNewSlug(c *call.Call, typed string) string {
	slug := input.Key(typed)
	if len(slug) < limits.MinSlug || len(slug) > limits.MaxSlug || strings.Trim(slug, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
		call.Refuse("slug " + input.Quote(typed) + " is not " + call.Decimal(limits.MinSlug) + " to " + call.Decimal(limits.MaxSlug) + " of a-z, 0-9 and -")
	}
	if c.DB.Load(&membership.Slug{Slug: slug}) {
		call.Refuse("slug " + input.Quote(slug) + " is taken; choose another")
	}
	return slug
}

func SetCommunitySetting(c *call.Call, communityID uint64, key, value string) {
	community := c.LoadCommunity(communityID)
	c.Authorize("")
	profile, nsfw := &membership.Profile{Community: communityID}, community.NSFW != 0
	c.DB.Load(profile)
	setting, changed, err := settings.Apply(settings.OfCommunity(community, profile, &nsfw), key, value)
	call.Check(err)
	if setting.Key == "nsfw" {
		c.Restrict(&community.NSFW, nsfw, "community "+community.Slug, "labelled NSFW")
	} else if !changed {
		call.Refuse(setting.Key + " is already " + input.Quote(setting.Value()))
	}

	records.SaveCategory(c.DB, community)
	c.DB.Save(profile)
	details := []string{"key", setting.Key}
	if !setting.IsText() {
		details = append(details, "value", setting.Value())
	}
	c.Report("CommunitySettingSet", "", details...)
}

func Subscribe(c *call.Call, communityID uint64) {
	community := c.LoadCommunity(communityID)
	c.Authorize("")
	follows := &membership.Follows{Account: c.Actor}
	if c.DB.Load(follows); records.Contains(follows.Communities, communityID) {
		call.Refuse(string(c.Actor) + " already subscribes to " + community.Slug)
	}
	if len(follows.Communities) >= limits.Subscriptions {
		call.Refuse(string(c.Actor) + " has reached the limit of " + call.Decimal(limits.Subscriptions) + " subscriptions; drop one first")
	}

	follows.Communities = append(follows.Communities, communityID)
	community.Subscribers++
	c.DB.Save(follows)
	records.SaveCategory(c.DB, community)
	c.Emit("Subscribed")
}

func Unsubscribe(c *call.Call, communityID uint64) {
	follows := &membership.Follows{Account: c.Actor}
	if c.DB.Load(follows); !records.Contains(follows.Communities, communityID) {
		call.Refuse(string(c.Actor) + " does not subscribe to community " + call.Decimal(communityID))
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
