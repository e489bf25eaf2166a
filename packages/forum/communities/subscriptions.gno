package communities

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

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
