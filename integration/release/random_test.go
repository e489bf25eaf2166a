package release

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/integration/simulator"
	"github.com/gnoforum/gnoforum/internal/backup"
	"github.com/gnoforum/gnoforum/internal/backup/upgrade"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/source"
	"github.com/gnoforum/gnoforum/internal/textfile"
)

const (
	day          = 86400
	crowdedPosts = 3
	histories    = 3
)

// history is a first-release forum whose few posts everyone acts on.
type history struct {
	forum, dao, court simulated
	random            *rand.Rand
}

func (h history) step(t *testing.T) {
	t.Helper()
	id := 1 + h.random.IntN(crowdedPosts)
	post, kind := fmt.Sprint(id), map[bool]string{true: "Thread", false: "Post"}[id == 1]
	staff := []chain.Account{moderator, admin, owner, lead}[h.random.IntN(4)]
	reason := fmt.Sprint("Reason ", h.random.IntN(1000))
	decide := func(in simulated, proposal string) {
		if choice := []string{"yes", "yes", "no", "abstain", ""}[h.random.IntN(5)]; proposal != "" && choice != "" {
			_, _ = in.try(lead, "Vote", proposal, choice, "")
			_, _ = in.try(lead, map[bool]string{true: "Execute", false: "Close"}[choice == "yes"], "0", proposal)
		}
	}
	// Many of these are refused, as they would be in life.
	switch move := []string{"Moderate", "Moderate", "Delete", "Restore"}[h.random.IntN(4)] + kind; h.random.IntN(12) {
	case 0, 1, 2:
		_, _ = h.forum.try(staff, move, post, reason)
	case 3:
		target := map[string]string{"Thread": "threadId", "Post": "postId"}[kind]
		proposal, _ := h.dao.try(lead, "ProposeJSON", "0", fmt.Sprintf(`{"messages": [{"type": %q, "payload": {%q: %s, "reason": %q}}]}`, move, target, post, reason))
		decide(h.dao, proposal)
	case 4, 5:
		proposal, _ := h.forum.try(author, "Appeal", h.caseOf(t, post), reason)
		decide(h.court, proposal)
	case 6:
		decide(h.court, fmt.Sprint(h.random.IntN(4)))
	case 7:
		for _, flagger := range []chain.Account{visitor, contributor, moderator, admin}[:1+h.random.IntN(4)] {
			_, _ = h.forum.try(flagger, "FlagPost", post, reason)
		}
	case 8:
		_, _ = h.forum.try(staff, "DismissFlags", post, reason)
	case 9:
		_, _ = h.forum.try(author, "EditPost", post, reason)
	case 10:
		_, _ = h.forum.try(visitor, "Settle", h.caseOf(t, post))
	case 11:
		h.forum.Now += day * h.random.Int64N(9)
	}
}

func (h history) caseOf(t *testing.T, post string) string {
	t.Helper()
	return strings.Replace(h.forum.Facts(t, "post/"+post)["caseId"], "null", "0", 1)
}

func TestRandomHistoriesOfTheFirstReleaseAreUpgraded(t *testing.T) {
	t.Parallel()
	first, today := harness.FirstRelease(t, source.Options{}), harness.Release(t, source.Options{Namespace: "today", AwaitImport: true, WithoutDAOs: true})
	start := simulated{simulator.Start(t, lead.Address, slices.Concat(first.Packages, today.Packages)), first.Path(source.ForumDir)}
	for _, account := range []chain.Account{owner, admin, moderator, contributor, author, visitor} {
		require.NoError(t, start.Fund(account.Address, harness.AccountFunds))
	}
	start.must(t, lead, "SetSeat", "dao", first.Path(source.ModerationDir))
	start.must(t, lead, "SetSeat", "court", first.Path(source.JusticeDir))
	start.must(t, owner, "CreateCommunity", "general", "General", "", "open")
	for _, role := range []chain.Account{admin, moderator, contributor} {
		start.must(t, owner, "SetRole", "1", role.String(), role.Name)
	}
	start.must(t, author, "CreateThread", "1", "Title", "Text")
	for range crowdedPosts - 1 {
		start.must(t, author, "CreatePost", "1", "0", "Text")
	}

	for seed := range uint64(histories) {
		fork := start.Fork()
		h := history{simulated{fork, start.path}, simulated{fork, first.Path(source.ModerationDir)}, simulated{fork, first.Path(source.JusticeDir)}, rand.New(rand.NewPCG(seed, 0))}
		for range 20 + h.random.IntN(40) {
			h.step(t)
		}
		old := h.forum.records(t)
		upgraded, err := upgrade.FromFirst("gno.land/r/gnoforum/forum/v0", func(yield func(textfile.Line, error) bool) {
			textfile.Lines(strings.NewReader(strings.Join(old, "\n")))(yield)
		})
		require.NoError(t, err, "seed %d", seed)
		lines := []string{fmt.Sprintf(`{"section":"header","format":%d,"realm":"first"}`, backup.Format)}
		for line, err := range upgraded {
			require.NoError(t, err)
			lines = append(lines, line.Text)
		}
		successor := simulated{fork, today.Path(source.ForumDir)}
		successor.must(t, lead, "Import", strings.Join(lines, "\n")+fmt.Sprintf("\n"+`{"section":"end","records":%d}`, len(lines)-1))
		require.Empty(t, uncorrected(t, h.forum, successor, old), "seed %d", seed)
	}
}
