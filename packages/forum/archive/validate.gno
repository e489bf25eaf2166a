package archive

import (
	"errors"

	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// validate refuses the faults that would make a later call loop, crash or reuse
// an id, or move coins as no call could have arranged. It does not prove that the
// records tell one consistent story.
func validate(db store.DB, record store.Record) error {
	table, key, _ := record.Layout()
	if len(key) == 2 && key[0].(string) == "id" {
		if id, next := *key[1].(*uint64), db.Len(table)+1; id != next {
			return errors.New("id " + ui.Number(id) + " is out of order; the next is " + ui.Number(next))
		}
	}
	exists := func(table int, id uint64) bool { return id >= 1 && id <= db.Len(table) }
	if !hasOwner(key, exists) || !fitsTheForum(record, exists) || !fitsModeration(record, exists) {
		return errors.New("a field is out of range, or names a record that has not come yet")
	}
	switch r := record.(type) {
	case *records.Forum:
		_, inForce := settings.Defaults()
		return settings.Check(settings.OfForum(r, inForce))
	case *settings.Settings:
		forum, _ := settings.Defaults()
		return settings.Check(settings.OfForum(forum, r))
	case *membership.Share:
		return coins.CheckShare(r)
	case *cases.Case:
		if post := (&records.Post{ID: r.Post}); r.Live() && db.Load(post) && post.Case != r.ID {
			return errors.New("case " + ui.Number(r.ID) + " is live, but is not the case of post " + ui.Number(r.Post))
		}
	}
	return nil
}

// hasOwner keeps a record from lying in wait for a post or a case that is yet to be made.
func hasOwner(key []any, exists func(table int, id uint64) bool) bool {
	if len(key) == 0 {
		return true
	}
	switch key[0].(string) {
	case "communityId":
		return exists(tables.Category, *key[1].(*uint64))
	case "threadId":
		return exists(tables.Thread, *key[1].(*uint64))
	case "postId":
		return exists(tables.Post, *key[1].(*uint64))
	case "caseId":
		return exists(tables.Case, *key[1].(*uint64))
	}
	return true
}

func fitsTheForum(record store.Record, exists func(table int, id uint64) bool) bool {
	switch r := record.(type) {
	case *records.Category:
		return r.Parent < r.ID && r.Community <= r.ID && r.Kind <= records.Closed && len(r.Slug) <= maxOriginBytes &&
			r.ReplyOrder <= records.Top && r.ThreadOrder <= records.Trending
	case *membership.Profile:
		return areSlugs(r.Tags, limits.CommunityTags) && areSlugs(r.OldSlugs, limits.RenamesFromAbove)
	case *records.Member:
		return exists(tables.Category, r.Community) && r.Role <= records.Owner
	case *records.Thread:
		return exists(tables.Category, r.Category) && r.Sanction <= records.Removed && r.FirstPost != 0 && r.Previous < r.ID && r.RepostOf < r.ID &&
			(r.Replies == 0 || uint64(len(r.Recent)) == (r.Replies-1)%records.ReplyBlockSize+1) && areSlugs(r.Tags, limits.ThreadTags) && r.Score < 1<<31 &&
			r.Retitles <= limits.Edits
	case *records.ReplyBlock:
		return len(r.Posts) == records.ReplyBlockSize
	case *records.Post:
		return exists(tables.Thread, r.Thread) && r.Previous < r.ID && r.Sanction <= records.Removed && r.Author != "" && len(r.Reactions) <= limits.Reactions &&
			r.Edits <= limits.Edits
	case *opinions.Poll:
		return len(r.Votes) == len(r.Options)
	case *inbox.Item:
		return r.Kind <= inbox.Request && len(r.Box) <= maxOriginBytes && (r.Kind == inbox.Request || exists(tables.Post, r.Post))
	}
	return true
}

func fitsModeration(record store.Record, exists func(table int, id uint64) bool) bool {
	switch r := record.(type) {
	case *cases.Panel:
		return len(r.Voters) <= limits.Rulers
	case *cases.Ruling:
		return exists(tables.Post, r.Post) && r.Sanction <= records.Removed && r.Hearing <= cases.Unheard && (r.Panel == 0 || exists(tables.Panel, r.Panel))
	case *cases.Case:
		return exists(tables.Post, r.Post) && r.Verdict <= cases.Lapsed && r.Settled <= r.Flags
	case *cases.Ruler:
		return r.Panel == 0 || exists(tables.Panel, r.Panel)
	case *cases.Appeal:
		for _, id := range r.Rulings {
			if !exists(tables.Ruling, id) {
				return false
			}
		}
		return len(r.Rulings) > 0 && r.Hearing <= cases.Unheard
	case *cases.Place:
		return exists(tables.Flag, r.Position)
	case *modlog.Entry:
		return len(r.Details)%2 == 0
	}
	return true
}

func areSlugs(list []string, limit int) bool {
	for _, item := range list {
		if slug, err := settings.ReadSlug("", item); err != nil || slug != item {
			return false
		}
	}
	return len(list) <= limit
}
