package tool

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/source"
)

const heirSource = `package heir

import %q

func init(cur realm) { forum.RegisterSeat(cross(cur), %q, open, outcome) }

func open(cur realm, _ uint64, _ string, _ uint64, _ string) (int, int64) { return -1, 0 }

func outcome(cur realm, _ int) string { return "undecided" }
`

const freezing = `{"type": "Freeze", "payload": {}}`

func removalOf(post string) string {
	return `{"type": "DeletePost", "payload": {"postId": ` + post + `, "reason": "Spam"}}`
}

// Each handover here has a lower id than the votes that it would void.
func TestWatchExecutesAHandoverLast(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	for name, deploy := range map[string]func(testing.TB, chain.Account, source.Options) harness.Deployed{"present": c.Deploy, "released": c.DeployFirstRelease} {
		t.Run(name+": the court passes its seat on", func(t *testing.T) {
			w := newWatchedOf(t, "resigning"+name, deploy)
			heir := w.heir(t, forum.CourtSeat)
			w.pass(t, w.Justice, "ProposeSetSeat", forum.CourtSeat, heir)
			post := w.winAppeal(t)

			w.watch(t, "-once").Succeeds(t)
			require.Equal(t, "visible", w.status(t, post))
			require.Equal(t, heir, w.holder(t, forum.CourtSeat))
		})

		t.Run(name+": the DAO freezes the forum", func(t *testing.T) {
			w := newWatchedOf(t, "freezing"+name, deploy)
			w.passBundle(t, freezing)
			// Open proposals put the removal on the second page of those pending.
			var undecided []chain.Call
			for i := range 20 {
				undecided = append(undecided, w.Moderation.Msg("ProposeDeletePost", "1", fmt.Sprint("Reason ", i)))
			}
			c.Must(t, w.lead, undecided...)
			spam, appealed := w.post(t, "Spam"), w.winAppeal(t)
			w.pass(t, w.Moderation, "ProposeDeletePost", spam, "Spam")
			w.post(t, "porn, which a frozen forum will not have labelled")

			w.watch(t, "-once").Succeeds(t)
			require.Equal(t, "removed", w.status(t, spam))
			require.Equal(t, "visible", w.status(t, appealed))
			require.Contains(t, w.Forum.Refused(t, w.author, "CreatePost", "1", "0", "Too late"), "frozen")
		})
	}

	t.Run("a vote that cannot end holds back handovers, and nothing else", func(t *testing.T) {
		w := newWatched(t, "holding")
		for _, successor := range []string{"one", "two", "three"} {
			w.pass(t, w.Moderation, "ProposeFreeze", successor)
		}
		stuck := w.passBundle(t, w.payment(), removalOf(w.post(t, "Spam")))
		admission := w.pass(t, w.Moderation, "ProposeAddMember", w.author.String(), "1")

		output := w.watch(t, "-once").Fails(t)
		require.Contains(t, output, "proposal "+stuck+" of "+w.Moderation.Path+" has to end first")
		require.Regexp(t, `held back; it expires at 2\d{3}-`, output)
		require.Contains(t, output, "executed proposal "+admission+" of "+w.Moderation.Path)
		w.post(t, "The forum is not frozen")
	})

	t.Run("a bare handover gives way to one that also rules", func(t *testing.T) {
		w := newWatched(t, "yielding")
		spam := w.post(t, "Spam")
		w.passBundle(t, freezing)
		w.passBundle(t, removalOf(spam), freezing)

		w.watch(t, "-once").Succeeds(t)
		require.Equal(t, "removed", w.status(t, spam))
	})

	t.Run("freezes that also pay do not void each other", func(t *testing.T) {
		w := newWatched(t, "paying")
		w.fundDAO(t, 10)
		first, second := w.passBundle(t, w.payment(), freezing), w.passBundle(t, w.payment(), freezing)

		require.Regexp(t, "(?s)executed proposal "+first+" .*executed proposal "+second+" ", w.watch(t, "-once").Succeeds(t))
	})

	t.Run("the oldest handover goes first, whichever is looked at first", func(t *testing.T) {
		w := newWatched(t, "eldest")
		first, second := w.pass(t, w.Moderation, "ProposeFreeze", "one"), w.pass(t, w.Moderation, "ProposeFreeze", "two")
		cursor := filepath.Join(t.TempDir(), "cursor")
		stuck := w.passBundle(t, w.payment(), removalOf(w.post(t, "Spam")))
		w.watch(t, "-once", "-cursor", cursor).Fails(t)
		saved := harness.Lines(t, cursor)[0]
		reversed := strings.Replace(saved, "["+first+","+second+","+stuck+"]", "["+stuck+","+second+","+first+"]", 1)
		require.NotEqual(t, saved, reversed)
		w.fundDAO(t, 5)

		output := w.watch(t, "-once", "-cursor", harness.Saved(t, reversed)).Succeeds(t)
		require.Regexp(t, "(?s)executed proposal "+first+" .*executed proposal "+second+" ", output)
	})

	t.Run("it does not choose between two handovers that both rule", func(t *testing.T) {
		w := newWatched(t, "torn")
		first, second := w.passBundle(t, removalOf(w.post(t, "Spam")), freezing), w.passBundle(t, removalOf(w.post(t, "More spam")), freezing)

		output := w.watch(t, "-once").Fails(t)
		require.Contains(t, output, "proposal "+first+" of "+w.Moderation.Path+" has to end first")
		require.Contains(t, output, "proposal "+second+" of "+w.Moderation.Path+" has to end first")
		w.post(t, "The forum is not frozen")
	})

	t.Run("a court that cannot be read does not keep the DAO in its seat", func(t *testing.T) {
		w := newWatched(t, "unread")
		w.Justice.Call(t, w.lead, "Execute", "1", w.pass(t, w.Justice, "ProposeSetSeat", forum.CourtSeat, w.heir(t, forum.CourtSeat)))
		heir := w.heir(t, forum.DAOSeat)
		w.pass(t, w.Moderation, "ProposeSetSeat", forum.DAOSeat, heir)

		w.watch(t, "-once").Fails(t)
		require.Equal(t, heir, w.holder(t, forum.DAOSeat))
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

func (w watched) passBundle(t *testing.T, messages ...string) string {
	t.Helper()
	return w.pass(t, w.Moderation, "ProposeJSON", "1", `{"messages": [`+strings.Join(messages, ",")+`]}`)
}

func (w watched) payment() string {
	return fmt.Sprintf(`{"type": "Spend", "payload": {"account": %q, "amount": "5ugnot"}}`, w.lead.String())
}

// fundDAO has a flagger forfeit so many ugnot.
func (w watched) fundDAO(t *testing.T, amount int64) {
	t.Helper()
	post := w.post(t, "Harmless")
	w.Forum.Call(t, w.lead, "SetSetting", "flag_deposit", fmt.Sprint(amount))
	w.chain.Must(t, w.moderator, w.Forum.Msg("FlagPost", post, "Rude").Paying(amount))
	w.Forum.Call(t, w.lead, "DismissFlags", post, "")
}

// heir publishes a realm that can take a seat, and has no pages.
func (w watched) heir(t *testing.T, seat string) string {
	t.Helper()
	path := strings.TrimSuffix(w.Forum.Path, "forum/v0") + seat + "/heir"
	w.chain.Publish(t, path, map[string]string{"heir.gno": fmt.Sprintf(heirSource, w.Forum.Path, seat)})
	return path
}

func (w watched) holder(t *testing.T, seat string) string {
	t.Helper()
	path, err := forum.Forum{Client: w.chain.Client, Path: w.Forum.Path}.Seat(seat)
	require.NoError(t, err)
	return path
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
