package forum

import (
	"gno.land/p/gnoforum/archive/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// Freeze makes the forum read-only for good, and points its pages to a
// successor. Every coin can still be taken back by its owner.
func Freeze(cur realm, successor string) {
	c := begin(cur, "Freeze")
	c.authorize("")
	if c.forum.DAO != "" && c.rank != records.DAO {
		refuse("the DAO's seat is filled, so only the DAO can freeze the forum; propose it there")
	}
	successor = readSuccessor(successor)
	if c.forum.Frozen {
		unchanged(c, "the forum is already frozen")
		return
	}

	c.forum.Frozen, c.forum.Successor = true, successor
	db.Save(c.forum)
	report(c, "ForumFrozen", "", "successor", successor)
}

func readSuccessor(typed string) string {
	return optionalLine("successor", typed, limits.Title)
}

// Export returns a page of a section's records as JSON, from the start if the
// cursor is blank. With no section it describes the forum and lists them.
func Export(section, cursor string) string {
	return archive.Export(db, queue, realmPath, section, cursor)
}

// Import takes the next lines of an export, into a forum that was published
// closed, and returns how many it has taken in all. The last line opens it.
func Import(cur realm, records string) (imported uint64) {
	c := begin(cur, "Import")
	if c.actor != c.forum.Lead {
		refuse("Import is for the lead alone")
	}
	if !c.forum.Importing {
		refuse("the forum is open; import into one published with deploy -import")
	}

	check(archive.Import(db, queue, c.forum, records))
	db.Save(c.forum)
	c.emit("RecordsImported", "lines", decimal(c.forum.Imported))
	return c.forum.Imported
}
