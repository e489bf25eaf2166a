package release

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/backup/records"
)

// corrections are the results that today's rules give otherwise. docs/moving.md lists them.
type corrections struct {
	cleared, lightened map[string]bool // posts
}

// uncorrected lists what the upgrade of an export changed on any route, besides those.
func uncorrected(t *testing.T, first, today harness.Pages, export []string) (left []string) {
	t.Helper()
	c := corrections{cleared: map[string]bool{}, lightened: map[string]bool{}}
	for _, line := range export {
		if !strings.HasPrefix(line, `{"section":"posts"`) {
			continue
		}
		var post records.Post
		require.NoError(t, json.Unmarshal([]byte(line), &post))
		id := fmt.Sprint(post.ID)
		c.cleared[id] = post.ClearedRank != 0
		c.lightened[id] = post.Sanction == records.Removed && post.SanctionRank == records.DAO && today.Facts(t, "post/"+id)["status"] == `"hidden"`
	}
	for _, d := range harness.Differences(t, first, today, harness.RoutesOf(t, export)) {
		if !c.explain(d) {
			left = append(left, d.String())
		}
	}
	return left
}

func (c corrections) explain(d harness.Difference) bool {
	before, after := d.Beside(d.Key())
	withheld, _ := d.Beside("withheld")
	among := func(keys ...string) bool { return slices.Contains(keys, d.Key()) }
	switch post := postOf(d); {
	case among("lastPostId", "lastPostAt", "postCount"):
		return true
	case among("text") && strings.HasPrefix(d.Route, "user/") && before != "" && after != "":
		return true // a list cuts a text elsewhere; the post's own route has all of it
	case among("labelCleared"):
		return c.cleared[post] && after == "true"
	case c.cleared[post] && (strings.HasPrefix(withheld, "thread-") || d.Path == "versions.#"):
		return among("text", "withheld", "#")
	default:
		return c.lightened[post] && among("status", "postStatus", "withheld", "text", "reason", "ruledBy", "rank", "#")
	}
}

func postOf(d harness.Difference) string {
	if id, _ := d.Beside("postId"); id != "" {
		return id
	}
	var id uint64
	if _, err := fmt.Sscanf(d.Route, "post/%d", &id); err == nil {
		return fmt.Sprint(id)
	}
	own, _ := d.Beside("id")
	return own
}
