package records

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// CategoryIsFull reports whether a category takes no more threads.
func CategoryIsFull(db store.DB, forum *Forum, categoryID uint64) bool {
	if db.Len(tables.Thread) < forum.MaxThreadsInCategory {
		return false
	}
	count, _ := ThreadsIn(db, categoryID)
	return count >= forum.MaxThreadsInCategory
}

// ThreadIsFull reports whether a thread takes no more replies.
func ThreadIsFull(forum *Forum, thread *Thread) bool {
	return thread.Replies+1 >= forum.MaxPostsInThread
}
