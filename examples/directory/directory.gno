// Package directory is a list of names that anyone can add to or flag, and that
// a DAO of curators prunes. It shows how a realm that is not a forum uses
// flagsindex and dao, with a voting rule and a message of its own.
package directory

import (
	"gno.land/p/gnoforum/dao/pages/v0"
	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/p/nt/bptree/v0"
)

var (
	entries = bptree.NewBPTree32() // name → the address that added it
	flags   = flagsindex.NewFlagsIndex()
)

// Add lists a name.
func Add(cur realm, name string) {
	name, err := input.Line("name", name, 40)
	if err != nil {
		panic("directory: " + err.Error())
	}
	if name == "" || entries.Has(name) {
		panic("directory: " + input.Quote(name) + " is empty or taken; choose another name")
	}
	entries.Set(name, cur.Previous().Address())
}

// Flag brings a name to the curators' attention.
func Flag(cur realm, name string) {
	if !entries.Has(name) {
		panic("directory: " + input.Quote(name) + " is not listed")
	}
	if !cur.Previous().IsUserCall() {
		panic("directory: a realm cannot flag, since it can mint addresses; call from an account")
	}
	flags.Flag(flagsindex.FlagID(name), string(cur.Previous().Address()))
}

// Render draws the curators' pages, headed by the most flagged names.
func Render(path string) string {
	intro := ui.Count(uint64(entries.Size()), "name is", "names are") + " listed.\n"
	for _, flagged := range flags.GetFlags(10, 0) {
		name := string(flagged.FlagID)
		intro += "\n- " + ui.Line(ui.Text(name), ui.Count(flagged.Count, "flag", "flags"),
			ui.Link("Propose to delist", ui.Action(ui.RealmURL(curators.Path()), "ProposeDelist", "name", name)))
	}
	return pages.Site{DAO: curators, Title: "Directory", Intro: intro, HasForm: hasForm}.Render(path)
}
