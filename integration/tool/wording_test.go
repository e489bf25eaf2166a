package tool

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/source"
)

func TestWatchReadsPollsAndAttachments(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	for name, deploy := range map[string]func(testing.TB, chain.Account, source.Options) harness.Deployed{"present": c.Deploy, "released": c.DeployFirstRelease} {
		t.Run(name, func(t *testing.T) {
			w := newWatchedOf(t, "wording"+name, deploy)
			poll := func(question, options string) string {
				created, _ := w.Forum.Call(t, w.author, "CreatePoll", "1", "Vote", "Please", question, options, "1h").Event("ThreadCreated")
				return created.Attrs["postId"]
			}
			attach := func(post, name string) string {
				return w.Forum.Call(t, w.author, "Attach", post, "ipfs://file", name, "").Value()
			}
			inQuestion, inOption := poll("Which porn?", "a|b"), poll("Which?", "tea|porn")
			poll("Which?", "tea|coffee")
			attached, later, archived := w.post(t, "Look"), w.post(t, "Look later"), w.post(t, "Look again")
			attach(attached, "free_porn.jpg")
			attach(later, "cat.jpg")
			index := attach(archived, "porn.jpg")
			w.Forum.Call(t, w.author, "SetAttachmentArchived", archived, index, "true")
			w.watch(t, "-once").Succeeds(t)
			require.Equal(t, []string{inQuestion, inOption, attached}, w.labelled(t))

			attach(later, "porn.jpg")
			w.Forum.Call(t, w.author, "SetAttachmentArchived", archived, index, "false")
			w.watch(t, "-once").Succeeds(t)
			require.Equal(t, []string{inQuestion, inOption, attached, later, archived}, w.labelled(t))
		})
	}
}
