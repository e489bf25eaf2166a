package archive

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Format is the version of the records' fields.
const Format = 2

// sectionNames are in the order of import.
func sectionNames() []string {
	return []string{
		"forum", "settings", "accounts", "categories", "profiles", "shares", "members", "requests", "follows",
		"threads", "replies", "titles", "polls", "ballots", "posts", "versions", "attachments", "reactions",
		"panels", "rulings", "cases", "flags", "flaggers", "rulers", "appeals", "statements", "queue", "log", "inbox",
	}
}

// newRecord returns a zero record of a section, or nil.
func newRecord(section string) store.Record {
	switch section {
	case "forum":
		return &records.Forum{}
	case "settings":
		return &settings.Settings{}
	case "accounts":
		return &records.Account{}
	case "categories":
		return &records.Category{}
	case "profiles":
		return &membership.Profile{}
	case "shares":
		return &membership.Share{}
	case "members":
		return &records.Member{}
	case "follows":
		return &membership.Follows{}
	case "threads":
		return &records.Thread{}
	case "replies":
		return &records.ReplyBlock{}
	case "titles":
		return &texts.Title{}
	case "polls":
		return &opinions.Poll{}
	case "ballots":
		return &opinions.Ballot{}
	case "posts":
		return &records.Post{}
	case "versions":
		return &texts.Version{}
	case "attachments":
		return &texts.Attachment{}
	case "reactions":
		return &opinions.Reaction{}
	case "cases":
		return &cases.Case{}
	case "flags":
		return &cases.Flag{}
	case "flaggers":
		return &cases.Flagger{}
	case "rulers":
		return &cases.Ruler{}
	case "requests":
		return &membership.Request{}
	case "panels":
		return &cases.Panel{}
	case "rulings":
		return &cases.Ruling{}
	case "appeals":
		return &cases.Appeal{}
	case "statements":
		return &cases.Statement{}
	case "inbox":
		return &inbox.Item{}
	case "queue":
		return &cases.Place{}
	case "log":
		return &modlog.Entry{}
	}
	return nil
}

// migrates reports whether a field moves to the new forum.
func migrates(section, field string) bool {
	switch section {
	case "forum":
		switch field {
		case "deputy", "threadDeposit", "postDeposit", "postingStake", "maxThreadsInCategory", "maxPostsInThread":
			return true
		}
		return false
	}
	switch field {
	case "deposit", "credit", "stake", "penalty", "penalized", "delay", "matures", "bond", "refunded":
		return false // coins
	case "proposalTerm", "term":
		return false // the old forum's DAOs
	case "queuedAt":
		return false // the queue has it
	}
	return true
}

// migratingFields are a record's name and pointer pairs, the keyCount of its
// key first.
func migratingFields(section string, record store.Record) (pairs []any, keyCount int) {
	_, key, fields := record.Layout()
	pairs = key
	for i := 0; i < len(fields); i += 2 {
		if migrates(section, fields[i].(string)) {
			pairs = append(pairs, fields[i], fields[i+1])
		}
	}
	return pairs, len(key) / 2
}

// valueOf returns what a field's pointer points to, the name of its type, and
// whether it is zero.
func valueOf(field any) (value any, kind string, zero bool) {
	switch p := field.(type) {
	case *uint64:
		return *p, "number", *p == 0
	case *int64:
		return *p, "number", *p == 0
	case *bool:
		return *p, "bool", !*p
	case *string:
		return *p, "string", *p == ""
	case *address:
		return *p, "string", *p == ""
	case *[]uint64:
		return *p, "numbers", len(*p) == 0
	}
	list := *field.(*[]string)
	return list, "strings", len(list) == 0
}

func tableOf(section string) int {
	table, _, _ := newRecord(section).Layout()
	return table
}

func decode(section string, row store.Row) store.Record {
	record := newRecord(section)
	store.Decode(row, record)
	return record
}

// sectionIndex is -1 for an unknown section.
func sectionIndex(section string) int {
	for i, name := range sectionNames() {
		if name == section {
			return i
		}
	}
	return -1
}
