package laws

import (
	"flag"
	"io/fs"
	"maps"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum"
	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/integration/simulator"
	"github.com/gnoforum/gnoforum/internal/source"
)

var (
	firstRelease = flag.Bool("first-release", false, "test the first release's realms, from git's history")
	sources      = flag.String("sources", "", "simulate the realms of the checkout in this folder")
)

// site is one forum, with the realms that can hold its seats: the first two do at the start.
type site struct {
	forum string
	daos  []string
}

var (
	firstSite = site{"gno.land/r/gnoforum/forum/v0", []string{
		"gno.land/r/gnoforum/moderation/v0", "gno.land/r/gnoforum/justice/v0",
		"gno.land/r/gnoforum/moderation/v1", "gno.land/r/gnoforum/justice/v1",
	}}
	// nextSite is published closed, for an import.
	nextSite = site{"gno.land/r/next/forum/v0", []string{"gno.land/r/next/moderation/v0", "gno.land/r/next/justice/v0"}}
)

// The categories that every history starts with.
const (
	home      = "1" // a community
	board     = "2" // in it, where the posts start
	annex     = "3" // beside the board
	elsewhere = "4" // another community
)

// Each price is a hundred times the last, so a sum shows what it is made of.
const (
	flagDeposit    = 1
	appealDeposit  = 100 * flagDeposit
	postDeposit    = 100 * appealDeposit
	threadDeposit  = 100 * postDeposit
	postingStake   = 100 * threadDeposit
	moderatorStake = 100 * postingStake
	usualStake     = 2*moderatorStake + 5*postingStake
	funds          = 10_000 * moderatorStake
)

var prices = map[string]int64{
	"flag_deposit": flagDeposit, "appeal_deposit": appealDeposit, "post_deposit": postDeposit, "thread_deposit": threadDeposit,
	"posting_stake": postingStake, "moderator_stake": moderatorStake, "moderator_penalty": moderatorStake,
}

// benches are who sits in the court beside the lead.
var benches = [][]person{{judge, juror, owner}, {judge, owner, moderator, author}, {owner}}

// stage is what is the same in every history: the realms, and forums ready for a first post.
type stage struct {
	signatures map[string]map[string][]vm.NamedType // by realm and writing function, without the realm parameter
	forums     []*world                             // one for each bench
}

var theStage *stage

func setStage(t *testing.T) *stage {
	t.Helper()
	if theStage != nil {
		return theStage
	}
	debug.SetGCPercent(400)
	chain := simulator.Start(t, lead.address(), packagesToPublish(t))
	chain.Now++
	for _, who := range everyone {
		require.NoError(t, chain.Fund(who.address(), funds))
	}
	s := &stage{signatures: map[string]map[string][]vm.NamedType{}}
	for _, realm := range slices.Concat(firstSite.daos, nextSite.daos, []string{firstSite.forum, nextSite.forum}) {
		s.signatures[realm] = writingFunctions(t, chain, realm)
	}
	base := newWorld(s, chain)
	require.Nil(t, attempt(func() {
		base.furnish()
		for _, bench := range benches {
			w := base.fork()
			w.admit(w.seat(court), bench)
			s.forums = append(s.forums, w)
		}
	}))
	theStage = s
	return s
}

func packagesToPublish(t *testing.T) []source.Package {
	t.Helper()
	var tree fs.FS = gnoforum.Sources
	if *firstRelease {
		tree = harness.FirstReleaseSources(t)
	} else if *sources != "" {
		tree = os.DirFS(*sources)
	}
	open, err := source.Load(tree, source.Options{})
	require.NoError(t, err)
	closed, err := source.Load(tree, source.Options{AwaitImport: true})
	require.NoError(t, err)
	daos := firstSite.daos
	return slices.Concat(
		open.Packages,
		simulator.Copies(t, open.Packages, map[string]string{daos[0]: daos[2], daos[1]: daos[3]}),
		simulator.Copies(t, closed.Packages, map[string]string{firstSite.forum: nextSite.forum, daos[0]: nextSite.daos[0], daos[1]: nextSite.daos[1]}),
	)
}

func writingFunctions(t *testing.T, chain *simulator.Chain, realm string) map[string][]vm.NamedType {
	t.Helper()
	signatures, err := chain.Functions(realm)
	require.NoError(t, err)
	writing := map[string][]vm.NamedType{}
	for _, signature := range signatures {
		if len(signature.Params) > 0 && strings.Contains(signature.Params[0].Type, "realm") {
			writing[signature.FuncName] = signature.Params[1:]
		}
	}
	return writing
}

func (w *world) furnish() {
	w.fillSeats()
	for _, key := range slices.Sorted(maps.Keys(prices)) {
		w.must(lead, "SetSetting", key, text(prices[key]))
	}
	w.must(lead, "SetDeputy", deputy.String())
	w.must(owner, "CreateCommunity", "home", w.word("place"), w.word("place"), "open")
	w.must(owner, "CreateCategory", home, w.word("place"), w.word("place"))
	w.must(owner, "CreateCategory", home, w.word("place"), "")
	w.must(neighbour, "CreateCommunity", "elsewhere", w.word("abroad"), "", "open")
	for _, who := range []person{lead, owner, admin, moderator, author, neighbour} {
		w.must(who, "Stake")
	}
	w.must(owner, "SetRole", home, admin.String(), "admin")
	w.must(owner, "SetRole", home, moderator.String(), "moderator")
	w.must(owner, "SetRole", home, addressList(trusted), "contributor")
	w.admit(w.seat(dao), []person{voter, owner})
}

func (w *world) fillSeats() {
	w.must(lead, "SetSeat", "dao", w.daos[0])
	w.must(lead, "SetSeat", "court", w.daos[1])
}

// admit adds members to a DAO that has only the lead.
func (w *world) admit(realm string, members []person) {
	var messages []string
	for _, member := range members {
		messages = append(messages, `{"type":"AddMember","payload":{"address":"`+member.String()+`","weight":1}}`)
	}
	id := w.mustAt(realm, lead, "ProposeJSON", "1", proposalOf(messages))
	w.require(w.carry(motion{realm, id}, yes), "the members are admitted")
}
