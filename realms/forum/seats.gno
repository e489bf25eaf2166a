package forum

import (
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

// The parts of an element of candidates.
const (
	candidateAddress = iota
	candidateOpen
	candidateOutcome
)

// RegisterSeat makes the calling realm a candidate for SetSeat. It gives no
// power. Once the realm holds a seat, the forum crosses into the two functions,
// which must not write to the forum.
//
// open asks for a proposal about a case. The message is DeletePost or
// ModerateThread, with its target and a reason; or, for the court, Appeal, with
// the case and the author's statement. It returns -1 if it opens none.
//
// outcome says whether a proposal is "live", "voted-down" or "undecided".
func RegisterSeat(cur realm,
	open func(cur realm, caseID uint64, message string, targetID uint64, text string) (proposalID int, votingEnds int64),
	outcome func(cur realm, proposalID int) string,
) {
	c := begin(cur, "RegisterSeat")
	c.authorize("")
	caller := cur.Previous()
	if caller.IsUser() || caller.Subpath() != "" {
		refuse("RegisterSeat is for a published realm, under its own address")
	}
	if open == nil || outcome == nil {
		refuse("RegisterSeat needs both functions")
	}

	candidates.Set(caller.PkgPath(), []any{c.actor, open, outcome})
	c.emit("SeatRegistered", "pkgPath", caller.PkgPath())
}

// SetSeat gives the seat "dao" or "court" to a realm that has called
// RegisterSeat. The lead fills each once; then only its holder passes it on.
func SetSeat(cur realm, seat, pkgPath string) {
	c := begin(cur, "SetSeat")
	seat, pkgPath = readSeat(seat), input.Trim(pkgPath)
	holder, path, term := seatFields(c.forum, seat)
	c.authorize(*holder)
	if *holder != "" && *holder != c.actor {
		refuse("the " + seat + " seat is held by " + *path + "; only its holder can pass it on")
	}
	successor := candidate(pkgPath)[candidateAddress].(address)
	if successor == c.actor && successor == *holder {
		return // As for unchanged: the holder's proposal still executes.
	}
	if successor == c.forum.DAO || successor == c.forum.Court {
		refuse(pkgPath + " holds the other seat; appeals need a second realm")
	}

	if *holder != "" && seat == "court" {
		c.rank = records.Court
	}
	*holder, *path, c.target = successor, pkgPath, successor
	*term++
	db.Save(c.forum)
	// The log of an import must be the old forum's and nothing else.
	if c.forum.Importing {
		c.emit("SeatSet", "seat", seat, "pkgPath", pkgPath)
	} else {
		report(c, "SeatSet", "", "seat", seat, "pkgPath", pkgPath)
	}
}

// Seat returns the realm that holds "dao" or "court", or "", and a number that
// rises with each change of holder.
func Seat(seat string) (pkgPath string, term uint64) {
	_, path, count := seatFields(loadForum(), readSeat(seat))
	return *path, *count
}

func readSeat(typed string) string {
	_, err := input.Choice("seat", typed, "dao", "court")
	check(err)
	return input.Key(typed)
}

func seatFields(forum *records.Forum, seat string) (holder *address, pkgPath *string, term *uint64) {
	if seat == "dao" {
		return &forum.DAO, &forum.DAOPath, &forum.DAOTerm
	}
	return &forum.Court, &forum.CourtPath, &forum.CourtTerm
}

func candidate(pkgPath string) []any {
	parts, registered := candidates.Get(pkgPath).([]any)
	if !registered {
		refuse("realm " + input.Quote(pkgPath) + " has not called RegisterSeat; check the path")
	}
	return parts
}

// askToOpen asks a seat's holder for a proposal about the loaded case.
func askToOpen(cur realm, c *call, holder, message string, targetID uint64, text string) (proposalID int, voteEnds uint64) {
	open := candidate(holder)[candidateOpen].(func(realm, uint64, string, uint64, string) (int, int64))
	revision := db.Revision()
	proposalID, ends := open(cross(cur), c.caseID, message, targetID, text)
	requireNoReentry(holder, revision)
	if ends <= int64(c.now) {
		return -1, 0
	}
	return proposalID, uint64(ends)
}

// askOutcome asks a seat's holder about a proposal, by its id plus one.
func askOutcome(cur realm, holder string, proposal uint64) string {
	outcome := candidate(holder)[candidateOutcome].(func(realm, int) string)
	revision := db.Revision()
	answer := outcome(cross(cur), int(proposal-1))
	requireNoReentry(holder, revision)
	return answer
}

// requireNoReentry keeps a holder from making the records in hand stale,
// which could pay a deposit twice.
func requireNoReentry(holder string, revision uint64) {
	if db.Revision() != revision {
		refuse(holder + " wrote to the forum while the forum was calling it")
	}
}
