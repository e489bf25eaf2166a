package cost

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// The largest opening post, a poll and twenty hidden replies meet on one page.
func TestTheFullestFirstPageKeepsWithinItsGas(t *testing.T) {
	f := newForum(newRig(t, 1))
	options := make([]string, 20)
	for i := range options {
		options[i] = pipes(i, 512)
	}
	for _, text := range []string{worstScans(0), worstScans(1), worstLinks(1)} {
		thread := f.Forum.Call(t, f.author(0), "CreatePoll", "1", pipes(0, 200), text, pipes(0, 512), strings.Join(options, "\n"), "1d").Value()
		opening := id(f.postCount())
		for i := range repliesInAPage {
			reply := f.Forum.Call(t, f.author(i), "CreatePost", thread, opening, text[:3000]).Value()
			f.Forum.Call(t, f.Lead, "ModeratePost", reply, pipes(i, 512))
		}
		used := f.page("thread/" + thread + "?show=1").mean(gas)
		t.Logf("%.0fM gas", used/1e6)
		assert.Less(t, used, maxPageGas)
	}
}
