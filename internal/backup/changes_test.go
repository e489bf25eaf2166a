package backup

import (
	"encoding/json"
	"fmt"
	"io"
	"log"
	"testing"

	"github.com/stretchr/testify/require"
)

// follow answers each query with the next page, and returns what was asked and the copy.
func follow(t *testing.T, page func(n int) string) (asked, lines []string, err error) {
	t.Helper()
	silent := log.New(io.Discard, "", 0)
	f := follower{log: silent, meter: newMeter(silent, "", 0), sections: []Section{
		{Name: "settings", Fields: []Field{{Name: "on", Type: "bool"}}},
		{Name: "members", Fields: []Field{{Name: "name", Type: "string", Key: true}, {Name: "id", Type: "number", Key: true}}},
	}}
	f.replica, err = newReplica(t.TempDir())
	require.NoError(t, err)
	defer func() { require.NoError(t, f.replica.discard()) }()
	f.ask = func(since uint64, cursor string) (answer changes, err error) {
		asked = append(asked, fmt.Sprint(since, cursor))
		err = json.Unmarshal([]byte(page(len(asked)-1)), &answer)
		return answer, err
	}
	err = f.catchUp(t.Context())
	require.NoError(t, f.replica.each(func(r record) bool { lines = append(lines, r.line); return true }))
	return asked, lines, err
}

func TestSpansReplaceWhatLiesStrictlyBetweenTheirKeys(t *testing.T) {
	pages := []string{
		`{"revision":5,"next":"a","spans":[{"section":"settings","records":[{"on":true}]}]}`,
		`{"revision":6,"spans":[{"section":"members","records":[{},{"name":"z","id":9},{"name":"z","id":256},{"name":"\"a"},{"name":"ab"}]}]}`,
		// A node that lags gives a whole pass, but of a moment before the last one's.
		`{"revision":5,"spans":[]}`,
		`{"revision":7,"spans":[{"section":"settings","records":[{}]},{"section":"members","after":{"name":"z","id":9},"before":{"name":"ab"},"records":[{"name":"z","id":10}]}]}`,
	}
	asked, lines, err := follow(t, func(n int) string { return pages[n] })
	require.NoError(t, err)
	require.Equal(t, []string{"0", "0a", "5", "5"}, asked)
	require.Equal(t, []string{
		`{"section":"settings"}`, `{"section":"members"}`, `{"section":"members","name":"z","id":9}`,
		`{"section":"members","name":"z","id":10}`, `{"section":"members","name":"ab"}`,
	}, lines)
}

func TestAForumThatOutrunsItsReaderIsNamed(t *testing.T) {
	_, _, err := follow(t, func(n int) string { return fmt.Sprintf(`{"revision":%d,"next":%q}`, n, []string{"more", ""}[n%2]) })
	require.ErrorContains(t, err, "changes faster than this node gives its changes")
	_, _, err = follow(t, func(int) string { return `{"error":"cursor is wrong"}` })
	require.EqualError(t, err, "copying the forum: cursor is wrong")
}
