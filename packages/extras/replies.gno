package extras

import (
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/tables/v0"
)

// BlockSize is how many replies a ReplyBlock has.
const BlockSize = 20

// A ReplyBlock is the ids of a run of a thread's replies. Blocks count from 1.
// The newest replies wait in Thread.Recent, so most replies write no block.
type ReplyBlock struct {
	Thread, Number uint64
	Posts          []uint64
}

func (b *ReplyBlock) Layout() (table int, key, fields []any) {
	return tables.Reply, []any{"threadId", &b.Thread, "number", &b.Number}, []any{"postIds", &b.Posts}
}

// FileReplies moves a thread's recent replies, which fill a block, into one.
// The caller saves the thread.
func FileReplies(db store.DB, thread *records.Thread) {
	db.Save(&ReplyBlock{thread.ID, thread.Replies / BlockSize, thread.Recent})
	thread.Recent = nil
}

// ReplyIDs returns the ids of a thread's replies after the first from, up to
// the one at position to.
func ReplyIDs(db store.DB, thread *records.Thread, from, to uint64) (ids []uint64) {
	for from < to {
		block := &ReplyBlock{Thread: thread.ID, Number: from/BlockSize + 1}
		if !db.Load(block) {
			block.Posts = thread.Recent
		}
		for _, id := range block.Posts[from%BlockSize:] {
			if from < to {
				ids, from = append(ids, id), from+1
			}
		}
	}
	return ids
}
