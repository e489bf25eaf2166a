package rules

import (
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

func SetSeat(c *call, seat, pkgPath string) {
	seat, pkgPath = ReadSeat(seat), input.Trim(pkgPath)
	holder, path, term := seatFields(c.Forum, seat)
	c.Authorize(*holder)
	if *holder != "" && *holder != c.Actor {
		refuse("the " + seat + " seat is held by " + *path + "; only its holder can pass it on")
	}
	// Only a DAO can spend the treasury, so even a frozen forum may get its first.
	if c.Forum.Frozen && (seat != "dao" || *holder != "") {
		refuse("the forum is frozen; only an empty dao seat can still be filled")
	}
	successor := candidate(c, seat, pkgPath)
	if successor == *holder {
		return // As for unchanged: the holder's proposal still executes.
	}

	if *holder != "" && seat == "court" {
		c.Rank = records.Court
	}
	*holder, *path, c.Target = successor, pkgPath, successor
	*term++
	c.DB.Save(c.Forum)
	// The log that is imported, or waits to be exported, must not change.
	if c.Forum.Importing || c.Forum.Frozen {
		c.Emit("SeatSet", "seat", seat, "pkgPath", pkgPath)
	} else {
		report(c, "SeatSet", "", "seat", seat, "pkgPath", pkgPath)
	}
}

func Seat(c *call, seat string) (pkgPath string, term uint64) {
	_, path, count := seatFields(c.Forum, ReadSeat(seat))
	return *path, *count
}

// ReadSeat reads the name of a seat as typed.
func ReadSeat(typed string) string {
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

func candidate(c *call, seat, pkgPath string) address {
	account := c.Candidate(seat, pkgPath)
	if account == "" {
		refuse("realm " + input.Quote(pkgPath) + " has not called RegisterSeat for the " + seat + " seat; check the path")
	}
	if holder, _, _ := seatFields(c.Forum, seat); account != *holder && (account == c.Forum.DAO || account == c.Forum.Court) {
		refuse(pkgPath + " holds the other seat; appeals need a second realm")
	}
	return account
}

// askToOpen asks a seat's holder for a proposal about the loaded case.
func askToOpen(c *call, holder, message string, targetID uint64, text string) (proposalID int, voteEnds uint64) {
	revision := c.DB.Revision()
	proposalID, ends := c.OpenProposal(holder, c.CaseID, message, targetID, text)
	requireNoReentry(c, holder, revision)
	if ends <= int64(c.Now) {
		return -1, 0
	}
	return proposalID, uint64(ends)
}

// askOutcome asks a seat's holder about a proposal, by its id plus one.
func askOutcome(c *call, holder string, proposal uint64) string {
	revision := c.DB.Revision()
	answer := c.Outcome(holder, int(proposal-1))
	requireNoReentry(c, holder, revision)
	return answer
}

// requireNoReentry keeps a holder from making the records in hand stale,
// which could pay a deposit twice.
func requireNoReentry(c *call, holder string, revision uint64) {
	if c.DB.Revision() != revision {
		refuse(holder + " wrote to the forum while the forum was calling it")
	}
}
