package tool

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/forum"
)

func TestWatchDefersToVotesAndHigherRanks(t *testing.T) {
	t.Parallel()
	w := newWatched(t, "deferring")

	t.Run("it concludes a decided vote before it labels, and leaves what was cleared", func(t *testing.T) {
		hidden, spared, dismissed, restored := w.post(t, "porn 1"), w.post(t, "porn 2"), w.post(t, "porn 3"), w.post(t, "porn 4")
		w.Forum.Call(t, w.moderator, "FlagPost", dismissed, "Rude")
		for _, vote := range [][3]string{{"ProposeModeratePost", hidden, "yes"}, {"ProposeDeletePost", spared, "no"}, {"ProposeDismissFlags", dismissed, "yes"}} {
			w.Moderation.Call(t, w.lead, "Vote", w.Moderation.Call(t, w.lead, vote[0], vote[1], "A reason").Value(), vote[2], "")
		}
		w.Forum.Call(t, w.moderator, "ModeratePost", restored, "Rude")
		w.Forum.Call(t, w.lead, "RestorePost", restored, "It is fine")

		w.watch(t, "-once").Succeeds(t)
		require.Contains(t, w.labelled(t), hidden)
		require.NotContains(t, w.labelled(t), dismissed)
		require.NotContains(t, w.labelled(t), restored)

		w.Forum.Call(t, w.author, "Attach", restored, "ipfs://file", "picture.jpg", "")
		w.watch(t, "-once").Succeeds(t)
		require.Contains(t, w.labelled(t), restored, "nobody has judged the new revision")
	})

	t.Run("it settles a case only once every appeal is over", func(t *testing.T) {
		disputed := w.post(t, "Disputed")
		caseID := w.Forum.Call(t, w.lead, "FlagPost", disputed, "Rude").Value()
		w.Forum.Call(t, w.moderator, "ModeratePost", disputed, "Rude")
		first := w.Forum.Call(t, w.author, "Appeal", caseID, "It was not").Value()
		w.Forum.Call(t, w.lead, "DeletePost", disputed, "Very rude")
		second := w.Forum.Call(t, w.author, "Appeal", caseID, "Still not").Value()

		for _, appeal := range []string{second, first} {
			var found forum.Case
			w.Forum.JSON(t, "case/"+caseID, &found)
			require.False(t, found.Settled)
			w.Justice.Call(t, w.lead, "Vote", appeal, "yes", "")
			require.Contains(t, w.watch(t, "-once").Succeeds(t), "executed proposal "+appeal+" of "+w.Justice.Path)
		}
		var found forum.Case
		w.Forum.JSON(t, "case/"+caseID, &found)
		require.True(t, found.Settled)
	})

	t.Run("it comes back to a passed proposal that has to wait", func(t *testing.T) {
		payment := w.pass(t, w.Moderation, "ProposeSpend", w.author.String(), "5ugnot")
		executed := "executed proposal " + payment + " of " + w.Moderation.Path
		require.NotContains(t, w.watch(t, "-once").Succeeds(t), executed)

		w.fundDAO(t, 5)
		require.Contains(t, w.watch(t, "-once").Succeeds(t), executed)
	})

	t.Run("it finishes with a repost that has no comment", func(t *testing.T) {
		w.Forum.Call(t, w.lead, "CreateCommunity", "other", "Other", "", "open")
		w.Forum.Call(t, w.author, "Repost", "1", "2", "")
		cursor := filepath.Join(t.TempDir(), "cursor")
		w.watch(t, "-once", "-cursor", cursor).Succeeds(t)
		require.Regexp(t, `"posts":\{"next":\d+\}`, harness.Lines(t, cursor)[0])
	})
}
