package boards2

import (
	"fmt"
	"maps"
	"slices"

	"github.com/gnoforum/gnoforum/internal/backup/records"
)

const day = 86400

// A file has the forum's settings, and boards2 has none like them, so these are those of a new forum.
var (
	newForum    = records.Forum{MaxThreadsInCategory: 1_000_000, MaxPostsInThread: 1_000_000}
	newSettings = records.Settings{
		HideFlags: 3, ProposeScore: 5, FlagsPerDay: 20, MaxCommunities: 1_000_000,
		AppealWindow: 7 * day, UnstakeDelay: 7 * day, PostLifetime: 30 * day, CaseLifetime: 14 * day,
	}
)

// forum is a site as a forum stores it. A record with an id is at that place in its list, from 1.
type forum struct {
	accounts    map[string]*records.Account
	communities []*records.Category
	profiles    []records.Profile
	members     []records.Member
	requests    []records.Request
	threads     []*records.Thread
	blocks      []records.ReplyBlock
	posts       []*records.Post
	versions    []records.Version
	rulings     []records.Ruling
	cases       []records.Case
	flags       []records.Flag
	rulers      []records.Ruler
	log         []records.Entry

	notes []string
}

func retell(s site) *forum {
	f := &forum{accounts: map[string]*records.Account{}}
	if !s.locked {
		f.notef("The realm is not locked, so what was written while it was being read may be missing.")
	}
	for _, m := range s.staff {
		f.notef("Not carried: the powers of %s over the whole realm. Whoever imports is the lead, and can name a deputy.", m.address)
	}
	if s.hasNotices {
		f.notef("Not carried: the realm's notice and help text.")
	}
	f.addCommunities(s)
	f.addPosts(s.boards)
	return f
}

func (f *forum) notef(format string, args ...any) {
	f.notes = append(f.notes, fmt.Sprintf(format, args...))
}

func (f *forum) account(address string) *records.Account {
	if f.accounts[address] == nil {
		f.accounts[address] = &records.Account{Address: address}
	}
	return f.accounts[address]
}

func nextID[T any](list []T) uint64 { return uint64(len(list) + 1) }

func (f *forum) lines() []string {
	var accounts []*records.Account
	for _, address := range slices.Sorted(maps.Keys(f.accounts)) {
		accounts = append(accounts, f.accounts[address])
	}
	return slices.Concat(
		section("forum", newForum), section("settings", newSettings), section("accounts", accounts...),
		section("categories", f.communities...), section("profiles", f.profiles...), section("members", f.members...),
		section("requests", f.requests...), section("threads", f.threads...), section("replies", f.blocks...),
		section("posts", f.posts...), section("versions", f.versions...), section("rulings", f.rulings...),
		section("cases", f.cases...), section("flags", f.flags...), section("rulers", f.rulers...), section("log", f.log...))
}

func section[T any](name string, all ...T) []string {
	lines := make([]string, len(all))
	for i, record := range all {
		lines[i] = records.Line(name, record)
	}
	return lines
}
