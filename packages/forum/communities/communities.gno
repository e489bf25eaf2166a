package communities

import (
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
	inForce := settings.InForce(c.DB)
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
	community.Community, community.Slug, community.Kind = id, readNewSlug(c, id, slug), uint64(kindIndex)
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

// readNewSlug reads a slug that leads to no other community.
func readNewSlug(c *call.Call, communityID uint64, typed string) string {
	slug, err := settings.ReadSlug("slug", typed)
	call.Check(err)
	if holder := membership.Find(c.DB, slug); holder != 0 && holder != communityID {
		call.Refuse("slug " + input.Quote(slug) + " is taken; choose another")
	}
	return slug
}

func RenameCommunity(c *call.Call, communityID uint64, slug string) {
	community := c.LoadCommunity(communityID)
	c.Authorize("")
	profile, slug := membership.LoadProfile(c.DB, communityID), readNewSlug(c, communityID, slug)
	if slug == community.Slug {
		call.Refuse("community " + call.Decimal(communityID) + " already has the slug " + slug)
	}
	most := uint64(limits.Renames)
	if c.Actor != community.Owner {
		most = limits.RenamesFromAbove
	}
	if uint64(len(profile.OldSlugs)) >= most {
		call.Refuse("community " + community.Slug + " has reached the limit of " + call.Decimal(most) + " renamings")
	}
	if membership.Find(c.DB, slug) == communityID {
		c.RequireRank(profile.RenamedRank, "community "+community.Slug+" was renamed")
	}
	if c.Rank > records.Owner && c.Rank > profile.RenamedRank {
		profile.RenamedRank = c.Rank
	}

	c.DB.Delete(&membership.Slug{Slug: community.Slug})
	c.DB.Save(&membership.Alias{Slug: community.Slug, Community: communityID})
	profile.OldSlugs, community.Slug = append(profile.OldSlugs, community.Slug), slug
	c.DB.Save(&membership.Slug{Slug: slug, Community: communityID})
	c.DB.Save(profile)
	c.DB.Save(community)
	c.Report("CommunityRenamed", "")
}

func SetCommunitySetting(c *call.Call, communityID uint64, key, value string) {
	community := c.LoadCommunity(communityID)
	c.Authorize("")
	profile, nsfw := membership.LoadProfile(c.DB, communityID), community.NSFW != 0
	setting, changed, err := settings.Apply(settings.OfCommunity(community, profile, &nsfw), key, value)
	call.Check(err)
	if setting.Key == "nsfw" {
		changed = c.Restrict(&community.NSFW, nsfw, "community "+community.Slug, "labelled NSFW")
	}
	if !changed {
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
