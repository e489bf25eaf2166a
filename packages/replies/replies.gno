package replies

import (
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/tables/v0"
)

// BlockSize is how many replies a Block has.
const BlockSize = 20

// A Block is the ids of a run of a thread's replies. Blocks count from 1.
// The newest replies wait in Thread.Recent, so most replies write no block.
type Block struct {
	Thread, Number uint64
	Posts          []uint64
}

func (b *Block) Layout() (table int, key, fields []any) {
	return tables.Reply, []any{"threadId", &b.Thread, "number", &b.Number}, []any{"postIds", &b.Posts}
}

// File moves a thread's recent replies, which fill a block, into one.
// The caller saves the thread.
func File(db store.DB, thread *records.Thread) {
	db.Save(&Block{thread.ID, thread.Replies / BlockSize, thread.Recent})
	thread.Recent = nil
}

// IDs returns the ids of a thread's replies after the first from, up to
// the one at position to.
func IDs(db store.DB, thread *records.Thread, from, to uint64) (ids []uint64) {
	for from < to {
		block := &Block{Thread: thread.ID, Number: from/BlockSize + 1}
		if !db.Load(block) {
			block.Posts = thread.Recent
		}
		end := block.Number * BlockSize
		if end > to {
			end = to
		}
		ids, from = append(ids, block.Posts[from%BlockSize:][:end-from]...), end
	}
	return ids
}
