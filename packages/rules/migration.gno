package rules

import (
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

func Freeze(c *call, successor string) {
	c.Authorize("")
	if c.Forum.DAO != "" && c.Rank != records.DAO {
		refuse("the DAO's seat is filled, so only the DAO can freeze the forum; propose it there")
	}
	successor = readSuccessor(successor)
	if c.Forum.Frozen {
		unchanged(c, "the forum is already frozen")
		return
	}

	c.Forum.Frozen, c.Forum.Successor = true, successor
	c.DB.Save(c.Forum)
	report(c, "ForumFrozen", "", "successor", successor)
}

func readSuccessor(typed string) string {
	return optionalLine("successor", typed, limits.Title)
}

// Import leaves the reading of the lines to load.
func Import(c *call, load func() error) (imported uint64) {
	c.Authorize(c.Forum.Lead)
	if !c.Forum.Importing {
		refuse("the forum is open; import into one published with deploy -import")
	}

	check(load())
	c.DB.Save(c.Forum)
	c.Emit("RecordsImported", "lines", decimal(c.Forum.Imported))
	return c.Forum.Imported
}
