package forum

import (
	"gno.land/p/gnoforum/forum/api/v0"
	"gno.land/p/gnoforum/forum/pages/casepages/v0"
	"gno.land/p/gnoforum/forum/site/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
)

// No function here may name a views type in its signature: the VM would load it
// for every post, at 4M gas.

// Render gives gnoweb the page at a path. No path makes it panic.
func Render(path string) string {
	return site.Render(views.NewReader(db, readQueue, realmPath, usernameOf, findAccount, path))
}

// JSON gives programs the view that Render gives readers, with the same hiding.
func JSON(path string) string {
	return api.JSON(views.NewReader(db, readQueue, realmPath, usernameOf, findAccount, path))
}

// Excerpt is markdown of the content at "post/1", "thread/1" or "case/1", for
// a DAO to show its voters.
func Excerpt(path string) string {
	return casepages.Excerpt(views.NewReader(db, readQueue, realmPath, usernameOf, findAccount, path))
}

func readQueue(communityID string, limit, offset uint64) (caseIDs []string, size uint64) {
	for _, ranked := range queue.GetGroupFlags(communityID, limit, offset) {
		caseIDs = append(caseIDs, string(ranked.FlagID))
	}
	return caseIDs, queue.GroupSize(communityID)
}

// Statement is what an author told the court in a proposal of one of its terms.
// It is "" once that is redacted or erased, and while its community is hidden.
func Statement(caseID, term uint64, proposalID int) string {
	return caseviews.CourtStatement(views.NewReader(db, readQueue, realmPath, usernameOf, findAccount, "help"), caseID, term, uint64(proposalID))
}
