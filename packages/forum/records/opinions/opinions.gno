package opinions

import "gno.land/p/gnoforum/forum/records/tables/v0"

// A Poll belongs to a thread.
type Poll struct {
	Thread   uint64
	Question string
	Options  []string
	Votes    []uint64 // a count for each option
	Ends     uint64
}

func (p *Poll) Layout() (table int, key, fields []any) {
	return tables.Poll, []any{"threadId", &p.Thread},
		[]any{"question", &p.Question, "options", &p.Options, "votes", &p.Votes, "endsAt", &p.Ends}
}

// A Ballot is an account's vote in a poll. Options count from 1.
type Ballot struct {
	Thread uint64
	Voter  address
	Option uint64
}

func (b *Ballot) Layout() (table int, key, fields []any) {
	return tables.Ballot, []any{"threadId", &b.Thread, "voter", &b.Voter}, []any{"option", &b.Option}
}

// A Reaction is an account's reaction to a post, from 1 to limits.Reactions.
type Reaction struct {
	Post    uint64
	Account address
	Value   uint64
}

func (r *Reaction) Layout() (table int, key, fields []any) {
	return tables.Reaction, []any{"postId", &r.Post, "account", &r.Account}, []any{"value", &r.Value}
}
