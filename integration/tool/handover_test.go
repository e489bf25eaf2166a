package tool

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/source"
)

const heirSource = `package heir

import %q

func init(cur realm) { forum.RegisterSeat(cross(cur), "court", open, outcome) }

func open(cur realm, _ uint64, _ string, _ uint64, _ string) (int, int64) { return -1, 0 }

func outcome(cur realm, _ int) string { return "undecided" }
`

// Each handover here has a lower id than the votes that it would void.
func TestWatchExecutesAHandoverLast(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	for name, deploy := range map[string]func(testing.TB, chain.Account, source.Options) harness.Deployed{"present": c.Deploy, "released": c.DeployFirstRelease} {
		t.Run(name+": the court passes its seat on", func(t *testing.T) {
			w := newWatchedOf(t, "resigning"+name, deploy)
			heir, _ := c.Publish(t, "gno.land/r/resigning"+name+"/heir", map[string]string{"heir.gno": fmt.Sprintf(heirSource, w.Forum.Path)})
			w.pass(t, w.Justice, "ProposeSetSeat", "court", heir.Path)
			post := w.winAppeal(t)

			w.watch(t, "-once").Succeeds(t)
			require.Equal(t, "visible", w.status(t, post))
			court, err := forum.Forum{Client: c.Client, Path: w.Forum.Path}.Seat(forum.CourtSeat)
			require.NoError(t, err)
			require.Equal(t, heir.Path, court)
		})

		t.Run(name+": the DAO freezes the forum", func(t *testing.T) {
			w := newWatchedOf(t, "freezing"+name, deploy)
			w.pass(t, w.Moderation, "ProposeJSON", "1", `{"messages": [{"type": "Freeze", "payload": {}}]}`)
			// Open proposals put the removal on the second page of those pending.
			var undecided []chain.Call
			for i := range 20 {
				undecided = append(undecided, w.Moderation.Msg("ProposeDeletePost", "1", fmt.Sprint("Reason ", i)))
			}
			c.Must(t, w.lead, undecided...)
			spam, appealed := w.post(t, "Spam"), w.winAppeal(t)
			w.pass(t, w.Moderation, "ProposeDeletePost", spam, "Spam")

			w.watch(t, "-once").Succeeds(t)
			require.Equal(t, "removed", w.status(t, spam))
			require.Equal(t, "visible", w.status(t, appealed))
			require.Contains(t, w.Forum.Refused(t, w.author, "CreatePost", "1", "0", "Too late"), "frozen")
		})
	}

	t.Run("a vote that it fails to execute holds the handover back", func(t *testing.T) {
		w := newWatched(t, "holding")
		w.pass(t, w.Moderation, "ProposeFreeze", "")
		spam := w.post(t, "Spam")
		failing := w.pass(t, w.Moderation, "ProposeJSON", "1", fmt.Sprintf(`{"messages": [{"type": "DeletePost", "payload": {"postId": %s, "reason": "Spam"}},
			{"type": "Spend", "payload": {"account": %q, "amount": "5ugnot"}}]}`, spam, w.lead.String()))

		require.Contains(t, w.watch(t, "-once").Fails(t), "it would void proposal "+failing+" of "+w.Moderation.Path)
		w.post(t, "The forum is not frozen")
	})

	t.Run("a vote that it would not void holds nothing back", func(t *testing.T) {
		w := newWatched(t, "sparing")
		w.pass(t, w.Moderation, "ProposeFreeze", "")
		w.pass(t, w.Moderation, "ProposeSpend", w.lead.String(), "5ugnot")

		w.watch(t, "-once").Succeeds(t)
		require.Contains(t, w.Forum.Refused(t, w.author, "CreatePost", "1", "0", "Too late"), "frozen")
	})
}

// pass has a DAO of one propose and vote, and returns the proposal's id.
func (w watched) pass(t *testing.T, dao harness.Realm, function string, args ...string) string {
	t.Helper()
	id := dao.Call(t, w.lead, function, args...).Value()
	dao.Call(t, w.lead, "Vote", id, "yes", "")
	return id
}

// winAppeal returns a hidden post whose appeal has passed and awaits Execute.
func (w watched) winAppeal(t *testing.T) string {
	t.Helper()
	post := w.post(t, "Disputed")
	caseID := w.Forum.Call(t, w.lead, "FlagPost", post, "Rude").Value()
	w.Forum.Call(t, w.moderator, "ModeratePost", post, "Rude")
	w.Justice.Call(t, w.lead, "Vote", w.Forum.Call(t, w.author, "Appeal", caseID, "It was not").Value(), "yes", "")
	return post
}

func (w watched) status(t *testing.T, post string) string {
	t.Helper()
	var found struct{ Status string }
	w.Forum.JSON(t, "post/"+post, &found)
	return found.Status
}
