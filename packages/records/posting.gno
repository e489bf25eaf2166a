package records

import (
	"gno.land/p/gnoforum/store/v0"
)

// What every post runs. As with the layouts, one file costs less than three.

// Load fills a zero Place, and reports whether there is such a category. It
// may be a deleted one.
func (p *Place) Load(db store.DB, categoryID uint64) bool {
	for id := categoryID; ; {
		category := &Category{ID: id}
		if !db.Load(category) {
			return false
		}
		p.Chain = append(p.Chain, category)
		if category.Archived > p.Archived {
			p.Archived = category.Archived
		}
		if category.Hidden > p.Hidden {
			p.Hidden = category.Hidden
		}
		if id = category.Parent; id == 0 {
			p.Category, p.Community = p.Chain[0], category
			return true
		}
	}
}

// Rank is the rank that a member holds at a place. With no place it is the
// rank held across the member's community.
func (m *Member) Rank(forum *Forum, place *Place) uint64 {
	switch m.Address {
	case forum.DAO:
		return DAO
	case forum.Lead:
		return Lead
	case forum.Deputy:
		return Deputy
	}
	if m.Role < Moderator && place != nil && len(m.Categories) > 0 {
		for _, category := range place.Chain {
			if Contains(m.Categories, category.ID) {
				return Moderator
			}
		}
	}
	if m.Role == 0 {
		return Guest
	}
	return m.Role
}

// AddPost stores a new post, with its id, author, time and text set, as the
// last of the thread and of its author. A thread with no posts is stored too.
func (t *Thread) AddPost(db store.DB, place *Place, post *Post, author *Account) {
	if t.FirstPost != 0 {
		t.Replies++
		t.Recent, post.Position = append(t.Recent, post.ID), t.Replies
	}
	// A run of posts in the category's top thread leaves every list as it is.
	if place.Category.TopThread != t.ID {
		lift(db, place, t, post.ID)
	}
	t.Visible++
	t.LastPost, t.LastTime = post.ID, post.Time
	post.Thread, post.Previous = t.ID, author.LastPost
	author.LastPost = post.ID
	author.Posts++

	db.Save(post)
	db.Save(t)
	db.Save(author)
}
