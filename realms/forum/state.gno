package forum

import (
	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/nt/bptree/v0"
)

var (
	db = store.New(tables.Count)

	// queue ranks the open cases by id, grouped by community.
	queue = flagsindex.NewFlagsIndex()

	// A write rewrites each owner up to the first object with two references.
	// These second ones stop it short of the realm's own, much larger, block.
	dbAnchor, queueAnchor = db, queue

	// candidates maps the path of each realm that called RegisterSeat to its candidate.
	candidates = bptree.NewBPTree32()

	realmPath string
)

func init(cur realm) {
	realmPath = cur.PkgPath()
	forum, inForce := settings.Defaults()
	forum.Lead, forum.Importing = cur.Previous().Address(), awaitsImport
	db.Save(forum)
	db.Save(inForce)
}

// Path is the path of this realm.
func Path() string {
	return realmPath
}
