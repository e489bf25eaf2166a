package modlog

import (
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// An Entry says who did what to what, why and when. Ids that do not apply
// are 0.
type Entry struct {
	ID, Time uint64
	Actor    address
	Rank     uint64 // at which the actor acted
	Event    string

	Community, Category, Thread, Post, Case uint64
	Account                                 address

	Reason     string
	Details    []string // pairs of a name and a value
	RedactedBy address
}

func (e *Entry) Layout() (table int, key, fields []any) {
	return tables.Log, []any{"id", &e.ID}, []any{
		"time", &e.Time, "actor", &e.Actor, "rank", &e.Rank, "event", &e.Event,
		"communityId", &e.Community, "categoryId", &e.Category, "threadId", &e.Thread, "postId", &e.Post,
		"caseId", &e.Case, "account", &e.Account, "reason", &e.Reason, "details", &e.Details, "redactedBy", &e.RedactedBy,
	}
}

// Append gives the entry its id, stores it, and counts a use of authority
// towards the actor's activity.
func Append(db store.DB, entry *Entry) {
	entry.ID = db.Len(tables.Log) + 1
	db.Save(entry)
	Index(db, entry)
	if entry.Rank < records.Moderator {
		return
	}
	actor := records.LoadAccount(db, entry.Actor)
	db.Delete(Activity(actor))
	actor.Actions++
	actor.LastAction = entry.Time
	db.Save(actor)
	db.Save(Activity(actor))
}

// Index lists an entry in the logs of its community and its case.
func Index(db store.DB, entry *Entry) {
	if entry.Community != 0 {
		db.Save(&records.Entry{List: records.CommunityLog, Scope: entry.Community, Key: entry.ID})
	}
	if entry.Case != 0 {
		db.Save(&records.Entry{List: records.CaseLog, Scope: entry.Case, Key: entry.ID})
	}
}

// Activity is an account's entry in the roster of those who used authority.
func Activity(account *records.Account) *membership.RosterEntry {
	return &membership.RosterEntry{Roster: membership.Actors, Order: account.Actions, Account: account.Address}
}

// DetailsWithoutText leaves out the one detail that a community's staff spell
// as they like.
func (e *Entry) DetailsWithoutText() (details []string) {
	for i := 0; i < len(e.Details); i += 2 {
		if e.Event != "CommunitySettingSet" || e.Details[i] != "value" {
			details = append(details, e.Details[i], e.Details[i+1])
		}
	}
	return details
}
