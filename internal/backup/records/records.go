// Package records gives Go types to the records of format 2, for the code that
// has to make such records itself. Each type has the fields that this code
// uses; the forum's Export lists them all.
package records

import (
	"encoding/json"
	"fmt"
	"strings"
)

// Ranks.
const (
	Contributor = 2
	Moderator   = 3
	Admin       = 4
	Owner       = 5
	DAO         = 8
	Court       = 9
)

// Sanctions, in order of weight. A ruling with the first clears a post.
const (
	Visible = iota
	Hidden
	Removed
)

// Line spells a record as a line of an export.
func Line(section string, record any) string {
	var encoded strings.Builder
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(record); err != nil {
		panic(err) // strings, numbers and lists of them always encode
	}
	members := strings.TrimSpace(encoded.String())[1:]
	if members != "}" {
		members = "," + members
	}
	return fmt.Sprintf(`{"section":%q%s`, section, members)
}
