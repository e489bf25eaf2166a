package records

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// ReplyBlockSize is how many replies a Block has.
const ReplyBlockSize = 20

// A ReplyBlock is the ids of a run of a thread's replies. Blocks count from 1.
// The newest replies wait in Thread.Recent, so most replies write no block.
type ReplyBlock struct {
	Thread, Number uint64
	Posts          []uint64
}

func (b *ReplyBlock) Layout() (table int, key, fields []any) {
	return tables.Reply, []any{"threadId", &b.Thread, "number", &b.Number}, []any{"postIds", &b.Posts}
}

// ReplyIDs returns the ids of a thread's replies after the first from, up to
// the one at position to.
func ReplyIDs(db store.DB, thread *Thread, from, to uint64) (ids []uint64) {
	for from < to {
		block := &ReplyBlock{Thread: thread.ID, Number: from/ReplyBlockSize + 1}
		if !db.Load(block) {
			block.Posts = thread.Recent
		}
		end := block.Number * ReplyBlockSize
		if end > to {
			end = to
		}
		ids, from = append(ids, block.Posts[from%ReplyBlockSize:][:end-from]...), end
	}
	return ids
}

// lastVisible is a thread's last visible reply, or else its opening post. It
// searches for the longest run of gaps that reaches the thread's end.
func lastVisible(db store.DB, thread *Thread) (postID uint64) {
	low, end := store.Span(db, &Entry{List: Gaps, Scope: thread.ID}, ShelfKeys)
	for high := end; low < high; {
		if middle := (low + high) / 2; Entries(db, middle, middle+1)[0].Key+(end-1-middle) == thread.Replies {
			high = middle
		} else {
			low = middle + 1
		}
	}
	if position := thread.Replies - (end - low); position > 0 {
		return ReplyIDs(db, thread, position-1, position)[0]
	}
	return thread.FirstPost
}
