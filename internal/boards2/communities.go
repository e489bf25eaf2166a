package boards2

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/gnoforum/gnoforum/internal/backup/records"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	maxStaff = 100
	forever  = 1<<53 - 1
)

// ranks are ours for the roles of boards2. Its guests are those who were invited to post.
var ranks = map[string]uint64{"owner": records.Owner, "admin": records.Admin, "moderator": records.Moderator, "guest": records.Contributor}

func (m member) rank() uint64 {
	rank := uint64(records.Contributor)
	for _, role := range m.roles {
		rank = max(rank, ranks[role])
	}
	return rank
}

func (f *forum) addCommunities(s site) {
	names, taken := slugs(s.boards)
	for i, b := range s.boards {
		c := &records.Category{ID: nextID(f.communities), Title: b.name, CreatedAt: b.createdAt, Slug: names[i], Kind: records.Closed, Categories: 1}
		c.CommunityID, f.communities = c.ID, append(f.communities, c)
		if c.Slug != strings.ToLower(b.name) {
			f.notef("Board %q is now c/%s.", b.name, c.Slug)
		}
		if b.open {
			if c.Kind, c.MinBalance = records.Open, s.minBalance; c.MinBalance > 0 {
				f.notef("Board %q: guests still need %s GNOT to post; that is now its min_balance.", b.name, chain.GNOT(int64(c.MinBalance)))
			}
		}
		if b.frozen {
			c.ArchivedRank = records.Owner
		}
		if b.unlisted {
			f.notef("Board %q was unlisted, and is now in the list of communities.", b.name)
		}
		if old := f.oldSlugs(b, c.Slug, taken); old != nil {
			f.profiles = append(f.profiles, records.Profile{CommunityID: c.ID, OldSlugs: old})
		}
		c.Owner = f.chooseOwner(b, s.staff)
		f.addMembers(b, c)
	}
}

// chooseOwner picks the one owner that a community has. A board can have several, or none.
func (f *forum) chooseOwner(b board, realmStaff []member) string {
	isOwner := func(m member) bool { return m.rank() == records.Owner }
	if slices.ContainsFunc(b.members, func(m member) bool { return isOwner(m) && m.address == b.creator }) {
		return b.creator
	}
	if i := slices.IndexFunc(b.members, isOwner); i >= 0 {
		return b.members[i].address
	}
	heir := b.creator
	if i := slices.IndexFunc(realmStaff, isOwner); i >= 0 {
		heir = realmStaff[i].address
	}
	f.notef("Board %q had no owner; %s is now that.", b.name, heir)
	return heir
}

func (f *forum) addMembers(b board, c *records.Category) {
	members := map[string]records.Member{c.Owner: {Role: records.Owner}}
	c.Staff = 1
	for _, m := range slices.SortedStableFunc(slices.Values(b.members), func(a, b member) int { return cmp.Compare(b.rank(), a.rank()) }) {
		if m.address != c.Owner {
			members[m.address] = records.Member{Role: f.appoint(b, c, m)}
		}
	}
	for _, ban := range b.bans {
		if until := int64(ban.time); until > 0 {
			m := members[ban.address]
			m.MutedUntil, m.MuteRank, m.MuteReason = min(ban.time, forever), records.Moderator, "Banned in boards2"
			members[ban.address] = m
		}
	}
	for _, address := range slices.Sorted(maps.Keys(members)) {
		m := members[address]
		m.Address, m.CommunityID = address, c.ID
		f.members = append(f.members, m)
	}
	for _, request := range b.requests {
		if members[request.address].Role == 0 {
			f.requests = append(f.requests, records.Request{CommunityID: c.ID, Account: request.address, Time: request.time})
		}
	}
}

// appoint gives a member, other than the owner, the nearest rank that there is room for.
func (f *forum) appoint(b board, c *records.Category, m member) uint64 {
	for _, role := range m.roles {
		if ranks[role] == 0 {
			f.notef("Board %q: not carried: the role %q of %s.", b.name, role, m.address)
		}
	}
	rank := m.rank()
	switch {
	case rank == records.Contributor:
		return rank
	case c.Staff == maxStaff:
		f.notef("Board %q: %s is now a contributor, since a community has at most %d staff.", b.name, m.address, maxStaff)
		return records.Contributor
	case rank == records.Owner:
		f.notef("Board %q: %s is now an admin, since a community has one owner.", b.name, m.address)
	}
	c.Staff++
	return min(rank, records.Admin)
}
