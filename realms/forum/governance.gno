package forum

import (
	"gno.land/p/gnoforum/forum/archive/v0"
	"gno.land/p/gnoforum/forum/governance/v0"
)

// SetLead makes an account the lead, and clears the deputy. A blank leaves the
// seat empty.
func SetLead(cur realm, account string) {
	governance.SetLead(begin(cur, "SetLead"), account)
}

// SetDeputy makes an account the deputy. A blank leaves the seat empty, and is
// how the deputy steps down.
func SetDeputy(cur realm, account string) {
	governance.SetDeputy(begin(cur, "SetDeputy"), account)
}

// SetSetting changes a setting of the forum, for future actions. One that the
// DAO has set, the DAO alone can change.
func SetSetting(cur realm, key, value string) {
	governance.SetSetting(begin(cur, "SetSetting"), key, value)
}

// Freeze makes the forum read-only for good, and points its pages to a
// successor. Every coin can still be taken back by its owner.
func Freeze(cur realm, successor string) {
	governance.Freeze(begin(cur, "Freeze"), successor)
}

// Export returns a page of a section's records as JSON, from the start if the
// cursor is blank. With no section it describes the forum and lists them.
func Export(section, cursor string) string {
	return archive.Export(db, realmPath, section, cursor)
}

// Changes returns, as JSON, a page of the exported records that may have been
// written or deleted since a revision; since 0, all. With it a copy can catch up
// with a forum in use.
func Changes(since, cursor string) string {
	return archive.Changes(db, since, cursor)
}

// Import takes the next lines of an export, into a forum that was published
// closed, and returns how many it has taken in all. The last line opens it.
func Import(cur realm, records string) (imported uint64) {
	c := begin(cur, "Import")
	return governance.Import(c, func() error { return archive.Import(db, queue, c.Forum, records) })
}
