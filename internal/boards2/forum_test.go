package boards2

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/backup/records"
)

func TestEachBoardGetsASlugOfItsOwn(t *testing.T) {
	long := strings.Repeat("x", maxSlug)
	var boards []board
	for _, name := range []string{"My_Board", "my-board", "MY-BOARD-2", long + "a", long + "b", "claſſ", "News"} {
		boards = append(boards, board{name: name})
	}
	found, _ := slugs(boards)
	require.Equal(t, []string{"my-board-3", "my-board", "my-board-2", long, long[2:] + "-2", "class", "news"}, found)
}

func TestStaffBeyondTheLimitKeepTheirSeatsByRank(t *testing.T) {
	b := board{name: "crowded", creator: "gone"}
	for i := range maxStaff {
		b.members = append(b.members, member{fmt.Sprintf("moderator%03d", i), []string{"moderator"}})
	}
	b.members = append(b.members, member{"zadmin", []string{"admin", "editor"}})
	f := retell(site{locked: true, boards: []board{b}, staff: []member{{"council", []string{"owner"}}}})

	roles := map[string]uint64{}
	for _, m := range f.members {
		roles[m.Address] = m.Role
	}
	require.Subset(t, roles, map[string]uint64{"council": records.Owner, "zadmin": records.Admin, "moderator097": records.Moderator, "moderator098": records.Contributor})
	require.EqualValues(t, maxStaff, f.communities[0].Staff)
	require.Subset(t, f.notes, []string{
		`Board "crowded" had no owner; council is now that.`,
		`Board "crowded": not carried: the role "editor" of zadmin.`,
		`Board "crowded": moderator099 is now a contributor, since a community has at most 100 staff.`,
	})
}

func TestATextIsStoredAsTheForumWould(t *testing.T) {
	body, changes := asBody("a\r\nb\rc\x00")
	require.Equal(t, "a\nb\nc\ufffd", body)
	require.Len(t, changes, 1)
	body, changes = asBody(strings.Repeat("€", 14_000))
	require.Equal(t, strings.Repeat("€", 13_333), body)
	require.Equal(t, []string{"its 42000 bytes are cut to 40000"}, changes)
	require.Equal(t, `\[a\]\(b\) \*\*é\*\*`, asMarkdown("[a](b) **é**"))
}
