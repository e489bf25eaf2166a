package cost

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// The queue passes over up to 100 cases, so it must not read their posts.
func TestTheQueueReadsNoPostThatItLeavesOut(t *testing.T) {
	f := newForum(newRig(t, 1))
	for i := range 10 {
		reply := f.Forum.Call(t, f.author(i), "CreatePost", "1", "0", worstBody(i)).Value()
		f.Must(t, f.flaggers[i], f.flag(reply))
	}
	f.Forum.Call(t, f.Lead, "ModerateThread", "1", "Spam")
	assert.Less(t, f.page("flags?show=1").mean(gas), 1.1*f.page("flags").mean(gas))
}
