package records

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Ranks, lowest first. A record that keeps the rank behind an act, such as
// Category.Archived, holds 0 where there was no such act.
const (
	Guest = 1 + iota
	Contributor
	Moderator
	Admin
	Owner
	Deputy
	Lead
	DAO
	Court
)

// RankName is a rank as pages and refusals write it.
func RankName(rank uint64) string {
	if rank < Guest || rank > Court {
		return ""
	}
	return []string{"guest", "contributor", "moderator", "admin", "owner", "deputy", "lead", "DAO", "court"}[rank-Guest]
}

// An Account is what the whole forum knows of an address. One that was never
// stored is all zero.
type Account struct {
	Address  address
	Posts    uint64 // that are visible
	LastPost uint64 // the head of a chain through Post.Previous
	Grants   uint64 // forum-wide permissions, as bits

	// The record made by rulings of deputy and up. Member has the rest.
	FlagsSettled, FlagsUpheld, Sanctions uint64

	FlagDay, FlagsToday uint64 // when its day of flags began, and how many since
	Strikes             uint64
	Actions, LastAction uint64 // its entries in the log
	LiveCases           uint64 // that it is the author in or ruled on
	Seated              bool   // it is a DAO's realm or a forum, which cannot withdraw

	Credit, Stake int64
	Bond          int64  // moderator_stake when it was granted posts.moderate everywhere
	Penalty       int64  // moderator_penalty when it last staked
	Penalized     int64  // what penalties have taken from this stake
	Delay         uint64 // unstake_delay when it last staked
	Matures       uint64 // when Unstake's delay ends; 0 while staked
}

func (a *Account) Layout() (table int, key, fields []any) {
	return tables.Account, []any{"address", &a.Address}, []any{
		"posts", &a.Posts, "lastPostId", &a.LastPost, "grants", &a.Grants,
		"flagsSettled", &a.FlagsSettled, "flagsUpheld", &a.FlagsUpheld, "sanctions", &a.Sanctions,
		"flagDay", &a.FlagDay, "flagsToday", &a.FlagsToday, "strikes", &a.Strikes,
		"actions", &a.Actions, "lastActionAt", &a.LastAction, "liveCases", &a.LiveCases,
		"credit", &a.Credit, "stake", &a.Stake, "bond", &a.Bond, "penalty", &a.Penalty, "penalized", &a.Penalized,
		"delay", &a.Delay, "matures", &a.Matures, "seated", &a.Seated,
	}
}

// Forever is the end of a mute that lasts until it is lifted. It is the
// largest integer that every JSON reader keeps exact.
const Forever = 1<<53 - 1

// A Member is an address within one community. One that was never stored is a
// guest. Save it with membership.SaveMember, which keeps the rosters.
type Member struct {
	Address    address
	Community  uint64
	Role       uint64   // a rank from Contributor to Owner, or 0
	Categories []uint64 // that it moderates
	Grants     uint64   // permissions, as bits
	Bond       int64    // moderator_stake when it was appointed
	Title      string

	MutedUntil, MuteRank uint64
	MuteReason           string
	LastPosted           uint64 // kept only while slow mode is on

	FlagsSettled, FlagsUpheld, Sanctions, Strikes uint64
}

func (m *Member) Layout() (table int, key, fields []any) {
	return tables.Member, []any{"address", &m.Address, "communityId", &m.Community}, []any{
		"role", &m.Role, "categoryIds", &m.Categories, "grants", &m.Grants, "bond", &m.Bond, "title", &m.Title,
		"mutedUntil", &m.MutedUntil, "muteRank", &m.MuteRank, "muteReason", &m.MuteReason, "lastPostedAt", &m.LastPosted,
		"flagsSettled", &m.FlagsSettled, "flagsUpheld", &m.FlagsUpheld, "sanctions", &m.Sanctions, "strikes", &m.Strikes,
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

// LoadAccount returns the stored account, or a zero one.
func LoadAccount(db store.DB, account address) *Account {
	record := &Account{Address: account}
	db.Load(record)
	return record
}

// LoadMember returns the stored member, or a guest.
func LoadMember(db store.DB, account address, communityID uint64) *Member {
	record := &Member{Address: account, Community: communityID}
	db.Load(record)
	return record
}
