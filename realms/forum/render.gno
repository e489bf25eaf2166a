package forum

import (
	"gno.land/p/gnoforum/api/v0"
	"gno.land/p/gnoforum/pages/v0"
	"gno.land/p/gnoforum/views/v0"
)

// Render gives gnoweb the page at a path. No path makes it panic.
func Render(path string) string {
	return pages.Render(views.NewReader(db, queue, realmPath, usernameOf, findAccount, path))
}

// JSON gives programs the view that Render gives readers, with the same hiding.
func JSON(path string) string {
	return api.JSON(views.NewReader(db, queue, realmPath, usernameOf, findAccount, path))
}

// Excerpt is markdown of the content at "post/1", "thread/1" or "case/1", for
// a DAO to show its voters.
func Excerpt(path string) string {
	return pages.Excerpt(views.NewReader(db, queue, realmPath, usernameOf, findAccount, path))
}
