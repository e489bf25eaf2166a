package threads

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/input/v0"
)

func SetThreadTags(c *call.Call, threadID uint64, tags string) {
	thread := loadToCurate(c, threadID)
	chosen, err := settings.ReadTags(tags, limits.ThreadTags)
	call.Check(err)
	offered := membership.LoadProfile(c.DB, thread.Community).Tags
	for _, tag := range chosen {
		if len(offered) == 0 {
			call.Refuse("community " + c.Place.Community.Slug + " has no tags; an admin can set some")
		}
		_, err := input.Choice("tag", tag, offered...)
		call.Check(err)
	}
	list := strings.Join(chosen, ",")
	if list == strings.Join(thread.Tags, ",") {
		call.Refuse("thread " + call.Decimal(threadID) + " already has these tags")
	}

	thread.Tags = chosen
	records.UpdateThread(c.DB, thread)
	c.Report("ThreadTagsSet", "", "count", call.Decimal(uint64(len(chosen))))
}
