package inbox

import (
	"strconv"

	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Kinds of item.
const (
	Reply = iota
	Mention
	Accepted
	Warning
	Ruling
	Appeal
	Request
)

// KindName is a kind as JSON writes it.
func KindName(kind uint64) string {
	return []string{"reply", "mention", "accepted", "warning", "ruling", "appeal", "request"}[kind]
}

// An Item is in one box. The items of one post share an id, and later items
// have higher ones. A Reply or a Mention has its Post alone, which says the rest.
type Item struct {
	Box        string
	ID         uint64
	Kind, Post uint64

	Actor                        address
	Time, Community, Case, Entry uint64 // the last is of the log
}

func (i *Item) Layout() (table int, key, fields []any) {
	return tables.Inbox, []any{"box", &i.Box, "id", &i.ID}, []any{
		"kind", &i.Kind, "postId", &i.Post,
		"actor", &i.Actor, "time", &i.Time, "communityId", &i.Community, "caseId", &i.Case, "logId", &i.Entry,
	}
}

// Send puts the item in a box. The items of one act share the id of the first.
func (i *Item) Send(db store.DB, box string) {
	if i.ID == 0 {
		i.ID = db.Len(tables.Inbox) + 1
	}
	i.Box = box
	db.Save(i)
}

// talkChars of an address are 50 bits. The whole would add 5% to a reply's
// price, and a forged twin could do no more than a mention does.
const talkChars = 10

// TalkBox has what any member can cause: replies, mentions and accepted answers.
// The account is an address, or a user name after its @.
func TalkBox(account string) string {
	if len(account) < talkChars || account[0] == '@' {
		return account
	}
	return account[len(account)-talkChars:]
}

// NoticeBox has what moderation sends, so that no flood of talk buries it.
func NoticeBox(account address) string {
	return string(account)
}

// StaffBox has a community's requests, for all its moderators.
func StaffBox(communityID uint64) string {
	return "#" + strconv.FormatUint(communityID, 10)
}
