package forum

import (
	"gno.land/p/gnoforum/forum/api/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/views/v0"
)

// Render gives gnoweb the page at a path. No path makes it panic.
func Render(path string) string {
	return pages.Render(views.NewReader(db, readQueue, realmPath, usernameOf, findAccount, path))
}

// JSON gives programs the view that Render gives readers, with the same hiding.
func JSON(path string) string {
	return api.JSON(views.NewReader(db, readQueue, realmPath, usernameOf, findAccount, path))
}

// Excerpt is markdown of the content at "post/1", "thread/1" or "case/1", for
// a DAO to show its voters.
func Excerpt(path string) string {
	return pages.Excerpt(views.NewReader(db, readQueue, realmPath, usernameOf, findAccount, path))
}

func readQueue(communityID string, limit, offset uint64) (caseIDs []string, size uint64) {
	for _, ranked := range queue.GetGroupFlags(communityID, limit, offset) {
		caseIDs = append(caseIDs, string(ranked.FlagID))
	}
	return caseIDs, queue.GroupSize(communityID)
}
