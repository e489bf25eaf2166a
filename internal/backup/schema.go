// Package backup writes a forum's state to a JSON Lines file, and fills
// another forum from such a file. The realm describes its own sections and
// fields; only those of earlier formats are known here.
package backup

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

// Format is the version of the file that this release's forums write and take.
const Format = 2

const firstFormat = 1

//go:embed format1.json
var firstSections []byte

// Index is what a forum's Export says of the forum as a whole.
type Index struct {
	Format    int
	Revision  uint64 // rises with every write
	Frozen    bool
	Importing bool
	Imported  int    // lines taken so far, the header too
	Source    string // the digest of the file that they came from
	Sections  []Section
}

// Section is one kind of record.
type Section struct {
	Name   string
	Count  int
	Fields []Field
}

// Field is one field of a section's records.
type Field struct {
	Name string
	Type string
	Key  bool // the key fields together tell a record from the others

	// Derived fields are exported for programs to read. A forum works them out
	// for itself, so they are neither sent to it nor compared.
	Derived bool
}

// ReadIndex asks a forum for its index.
func ReadIndex(from forum.Forum) (Index, error) {
	var index Index
	if err := from.Client.EvalJSON(from.Path, chain.Expr("Export", "", ""), &index); err != nil {
		return index, err
	}
	if index.Format < firstFormat || index.Format > Format {
		return index, fmt.Errorf("%s has export format %d and this tool has %d; use the tool of that forum's release", from.Path, index.Format, Format)
	}
	return index, nil
}

func (i Index) records() int {
	total := 0
	for _, section := range i.Sections {
		total += section.Count
	}
	return total
}

// formats holds the sections of each format that is taken.
type formats map[int][]Section

func (i Index) formats() (formats, error) {
	var first []Section
	err := json.Unmarshal(firstSections, &first)
	taken := formats{firstFormat: first}
	taken[i.Format] = i.Sections
	return taken, err
}

func find(sections []Section, name string) (position int, err error) {
	if position = slices.IndexFunc(sections, func(s Section) bool { return s.Name == name }); position < 0 {
		return 0, fmt.Errorf("the forum has no section %.40q", name)
	}
	return position, nil
}
