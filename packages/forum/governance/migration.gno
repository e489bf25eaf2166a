package governance

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func Freeze(c *call.Call, successor string) {
	c.Authorize("")
	if c.Forum.DAO != "" && c.Rank != records.DAO {
		call.Refuse("the DAO's seat is filled, so only the DAO can freeze the forum; propose it there")
	}
	successor = readSuccessor(successor)
	if c.Forum.Frozen {
		c.Unchanged("the forum is already frozen")
		return
	}
	if wait := Hindrance(c, true, 0); wait != "" {
		call.Refuse(wait)
	}

	// The successor has only the export to tell it which accounts cannot withdraw.
	for _, realm := range coins.OwnRealms(c) {
		coins.MarkSeated(c, realm)
	}
	c.Forum.Frozen, c.Forum.Successor = true, successor
	c.DB.Save(c.Forum)
	c.Report("ForumFrozen", "", "successor", successor)
}

func readSuccessor(typed string) string {
	return call.OptionalLine("successor", typed, limits.Title)
}

// Import leaves the reading of the lines to load.
func Import(c *call.Call, load func() error) (imported uint64) {
	c.Authorize(c.Forum.Lead)
	if !c.Forum.Importing {
		call.Refuse("the forum is open; import into one published with deploy -import")
	}

	call.Check(load())
	c.DB.Save(c.Forum)
	c.Emit("RecordsImported", "lines", call.Decimal(c.Forum.Imported))
	return c.Forum.Imported
}
