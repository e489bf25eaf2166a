package governance

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func SetSeat(c *call.Call, seat, pkgPath string) {
	seat, pkgPath = call.ReadSeat(seat), input.Trim(pkgPath)
	holder, path, term := seatFields(c.Forum, seat)
	c.Authorize(*holder)
	if *holder != "" && *holder != c.Actor {
		call.Refuse("the " + seat + " seat is held by " + *path + "; only its holder can pass it on")
	}
	// Only a DAO can spend the treasury, so even a frozen forum may get its first.
	if c.Forum.Frozen && (seat != "dao" || *holder != "") {
		call.Refuse("the forum is frozen; only an empty dao seat can still be filled")
	}
	successor := candidate(c, seat, pkgPath)
	if successor == *holder {
		return // As for unchanged: the holder's proposal still executes.
	}

	if *holder != "" && seat == "court" {
		c.Rank = records.Court
	}
	previous := *holder
	*holder, *path, c.Target = successor, pkgPath, successor
	*term++
	c.DB.Save(c.Forum)
	// The records that are imported, or wait to be exported, must not change. Coins are in none of them.
	if c.Forum.Importing || c.Forum.Frozen {
		coins.ForfeitCredit(c, successor)
		c.Emit("SeatSet", "seat", seat, "pkgPath", pkgPath)
	} else {
		coins.MarkSeated(c, previous)
		coins.MarkSeated(c, successor)
		c.Report("SeatSet", "", "seat", seat, "pkgPath", pkgPath)
	}
}

func Seat(c *call.Call, seat string) (pkgPath string, term uint64) {
	_, path, count := seatFields(c.Forum, call.ReadSeat(seat))
	return *path, *count
}

func seatFields(forum *records.Forum, seat string) (holder *address, pkgPath *string, term *uint64) {
	if seat == "dao" {
		return &forum.DAO, &forum.DAOPath, &forum.DAOTerm
	}
	return &forum.Court, &forum.CourtPath, &forum.CourtTerm
}

func candidate(c *call.Call, seat, pkgPath string) address {
	account := c.Candidate(seat, pkgPath)
	if account == "" {
		call.Refuse("realm " + input.Quote(pkgPath) + " has not called RegisterSeat for the " + seat + " seat; check the path")
	}
	if holder, _, _ := seatFields(c.Forum, seat); account != *holder && (account == c.Forum.DAO || account == c.Forum.Court) {
		call.Refuse(pkgPath + " holds the other seat; appeals need a second realm")
	}
	return account
}
