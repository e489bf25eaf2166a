//go:build bench

package cost

import (
	"fmt"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// boards grows boards2 as forum grows ours: one open board with many threads,
// of which the first has many replies.
type boards struct {
	*rig
	realm            harness.Realm
	deployment       chain.Receipt
	page             func(route string) sample
	threads, replies int
}

func newBoards(r *rig) *boards {
	b := &boards{rig: r}
	b.realm, b.deployment = r.PublishBoards2(r.t)
	b.page = r.probe("boards", harness.Boards2Path, "Render")
	b.realm.Call(r.t, r.Lead, "CreateBoard", "benchmark", "true", "true")
	b.realm.Call(r.t, r.Lead, "InviteMember", "1", r.Account(r.t, "moderator").String(), "moderator")
	r.Must(r.t, r.author(0), b.thread())
	return b
}

func (b *boards) thread() chain.Call {
	b.threads++
	return b.realm.Msg("CreateThread", "1", prose(b.threads, titleBytes), prose(b.threads, bodyBytes))
}

func (b *boards) reply(threadID string) chain.Call {
	if threadID == "1" {
		b.replies++
	}
	return b.realm.Msg("CreateReply", "1", threadID, "0", prose(b.replies, replyBytes))
}

func (b *boards) growPosts(size int) {
	b.fill(size-b.threads, b.author, b.thread)
	b.fill(size-b.replies, b.author, func() chain.Call { return b.reply("1") })
}

func (b *boards) measureAll() map[string]sample {
	results := map[string]sample{}
	replies := b.byAuthors(func(int) chain.Call { return b.reply("1") })
	results[opReply] = replies
	results[opThreadPage] = b.page(fmt.Sprint("benchmark/1?page=", b.replies/10))
	results[opThread] = b.byAuthors(func(int) chain.Call { return b.thread() })
	results[opListPage] = b.page("benchmark")
	results[opLift] = b.byAuthors(func(i int) chain.Call { return b.reply(results[opThread][i].Value()) })
	results[opEdit] = b.byAuthors(func(i int) chain.Call {
		return b.realm.Msg("EditReply", "1", "1", replies[i].Value(), prose(-i-1, replyBytes))
	})
	moderator := b.Account(b.t, "moderator")
	results[opFirstFlag] = b.measure(func(i int) (chain.Account, chain.Call) {
		return moderator, b.realm.Msg("FlagReply", "1", "1", replies[i].Value(), "Off topic")
	})
	spare := b.byAuthors(func(int) chain.Call { return b.reply("1") })
	results[opDelete] = b.byAuthors(func(i int) chain.Call { return b.realm.Msg("DeleteReply", "1", "1", spare[i].Value()) })
	return results
}
