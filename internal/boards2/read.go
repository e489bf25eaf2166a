package boards2

import (
	"fmt"
	"log"
	"maps"
	"slices"
)

// boards2 has no getter for these. A query runs inside the realm, so it can
// name the realm's own variables; published code never changes them.
const (
	boardFacts = `func() (uint64, bool, bool) {
		b := mustGetBoard(%d)
		return uint64(b.ThreadsSequence.Last()), b.Permissions.HasPermission("", PermissionThreadCreate), !gListedBoardsByID.Has(b.ID.Key())
	}()`
	timesByUser = `func() (all []struct{ user string; time int64 }) {
		if tree, found := %s(%d); found {
			tree.IterateByOffset(%%d, %%d, func(user string, time any) bool {
				all = append(all, struct{ user string; time int64 }{user, time.(interface{ Unix() int64 }).Unix()})
				return false
			})
		}
		return all
	}()`
)

func (r realm) site(progress *log.Logger) (s site, err error) {
	const about = `func() (int64, bool, bool) { return RequiredAccountAmount, Notice+Help != "", IsRealmLocked() }()`
	if err := r.ask(about, number(&s.minBalance), truth(&s.hasNotices), truth(&s.locked)); err != nil {
		return s, fmt.Errorf("it does not answer as boards2: %w", err)
	}
	if s.staff, err = r.members(0); err != nil {
		return s, err
	}
	if s.boards, err = list(r, "GetBoards(%d, %d)", scanBoard, func(b board) uint64 { return b.id }); err != nil {
		return s, err
	}
	for i := range s.boards {
		b := &s.boards[i]
		if err := r.fill(b); err != nil {
			return s, fmt.Errorf("board %q: %w", b.name, err)
		}
		progress.Printf("read board %d of %d, %q: %d posts", i+1, len(s.boards), b.name, len(b.posts))
	}
	return s, nil
}

func (r realm) members(boardID uint64) ([]member, error) {
	return list(r, fmt.Sprintf("GetMembers(%d, %%d, %%d)", boardID), scanMember, func(m member) string { return m.address })
}

func (r realm) dated(tree string, boardID uint64) ([]dated, error) {
	return list(r, fmt.Sprintf(timesByUser, tree, boardID), scanDated, func(d dated) string { return d.address })
}

func (r realm) fill(b *board) (err error) {
	if err := r.ask(fmt.Sprintf(boardFacts, b.id), number(&b.lastID), truth(&b.open), truth(&b.unlisted)); err != nil {
		return err
	}
	if b.members, err = r.members(b.id); err != nil {
		return err
	}
	if b.bans, err = r.dated("getBannedUsers", b.id); err != nil {
		return err
	}
	if b.requests, err = r.dated("getInviteRequests", b.id); err != nil {
		return err
	}
	b.posts, err = r.posts(*b)
	return err
}

func postID(p post) uint64 { return p.id }

func (r realm) posts(b board) ([]post, error) {
	threads, err := list(r, fmt.Sprintf("GetThreads(%d, %%d, %%d)", b.id), scanThread, postID)
	if err != nil {
		return nil, err
	}
	found := map[uint64]post{}
	if err := r.descend(b.id, threads, found); err != nil {
		return nil, err
	}
	// No list has the hidden threads, so ask for each id that nothing else has.
	for id := uint64(1); id <= b.lastID; id++ {
		if _, known := found[id]; known {
			continue
		}
		var thread post
		var exists bool
		err := r.ask(fmt.Sprintf("GetThread(%d, %d)", b.id, id), func(v value) (err error) { thread, err = scanThread(v); return err }, truth(&exists))
		if err == nil && exists {
			err = r.descend(b.id, []post{thread}, found)
		}
		if err != nil {
			return nil, err
		}
	}
	posts := make([]post, 0, len(found))
	for _, id := range slices.Sorted(maps.Keys(found)) {
		posts = append(posts, found[id])
	}
	return posts, nil
}

// descend adds posts to found, with their flags and all the replies below them.
func (r realm) descend(boardID uint64, waiting []post, found map[uint64]post) (err error) {
	for ; len(waiting) > 0; waiting = waiting[1:] {
		p := waiting[0]
		replies, flags := fmt.Sprintf("GetReplies(%d, %d, %d", boardID, p.thread, p.id), fmt.Sprintf("GetFlags(%d, %d, %d", boardID, p.thread, p.id)
		if p.isThread() {
			replies, flags = fmt.Sprintf("GetComments(%d, %d", boardID, p.id), fmt.Sprintf("GetFlags(%d, %d, 0", boardID, p.id)
		}
		if p.flagCount > 0 {
			if p.flags, err = list(r, flags+", %d, %d)", scanFlag, func(f flag) string { return f.user }); err != nil {
				return err
			}
		}
		if p.replyCount > 0 {
			below, err := list(r, replies+", %d, %d)", scanReply, postID)
			if err != nil {
				return err
			}
			waiting = append(waiting, below...)
		}
		found[p.id] = p
	}
	return nil
}
