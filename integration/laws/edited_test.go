package laws

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/gnovm/pkg/gnolang"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/simulator"
)

// A lead can import any file. With any one number changed, the forum refuses it, or
// else nobody can take what a member is credited or deposits afterwards.
func TestNoEditedFileTakesCoins(t *testing.T) {
	const largest, minusHundred = "4611686018427387904", "18446744073709551516"
	w, opened := setStage(t).start(0, newTally()), 0
	require.Nil(t, attempt(func() {
		w.must(owner, "SetRewardShare", home, neighbour.String()+":10")
		w.require(w.write(author, false), "the posts are written")
		w.must(owner, "SetRewardShare", home, "")
		w.require(w.flag(1) && w.do(owner, "DismissFlags", with{"postID": w.focus}), "a case is dismissed")
		// As ids, the first two are those of the next case and of the stranger's reply.
		values := map[string][]string{"number": {"2", text(w.stats().Posts + 2), largest, minusHundred}, "numbers": {"[" + minusHundred + "]"}}
		lines, starter := w.export(), w.authorOf(w.post(w.opening).Author)
		for _, section := range w.exportIndex().Sections {
			if !slices.Contains([]string{"shares", "threads", "posts", "cases"}, section.Name) {
				continue
			}
			for _, field := range section.Fields {
				for _, value := range values[field.Type] {
					next := w.fork()
					if !next.opens(edited(w, lines, section.Name, field.Name, value)) {
						continue
					}
					opened++
					assert.Zero(t, next.lossOfNeighbour(starter), "with %s of %s at %s", field.Name, section.Name, value)
				}
			}
		}
	}))
	assert.Greater(t, opened, 50, "most edits are legal")
}

// edited sets a field in every record of a section.
func edited(w *world, lines []string, section, field, value string) []string {
	lines = slices.Clone(lines)
	for i, line := range lines {
		if record := decode[map[string]json.RawMessage](w, line); string(record["section"]) == `"`+section+`"` {
			record[field] = json.RawMessage(value)
			changed, err := json.Marshal(record)
			w.require(err == nil, "the value is JSON")
			lines[i] = string(changed)
		}
	}
	return lines
}

func (w *world) opens(lines []string) bool {
	w.site = nextSite
	return w.try(lead, "Import", strings.Join(lines, "\n")+"\n"+endOf(lines))
}

// lossOfNeighbour has the neighbour earn a tip and pay deposits, lets those with a hand
// in the imported records go after them, and returns how much cannot be had back.
func (w *world) lossOfNeighbour(starter person) int64 {
	const tip = 1000
	// Absurd records may fail a call in any way; only the coins matter here.
	send := func(by person, coins int64, function string, args ...string) (id string, accepted bool) {
		got, err := w.chain.Call(vm.NewMsgCall(by.address(), simulator.Coins(coins), w.forum, function, args))
		id, _, _ = strings.Cut(strings.TrimPrefix(got.Result, "("), " ")
		return cmp.Or(id, "0"), err == nil
	}
	var owed int64
	pay := func(by person, coins int64, function string, args ...string) string {
		id, accepted := send(by, coins, function, args...)
		if accepted {
			owed += coins
		}
		return id
	}
	send(neighbour, usualStake, "Stake")
	send(stranger, usualStake, "Stake")
	own := pay(neighbour, threadDeposit+postDeposit, "CreateThread", elsewhere, "Mine", "Mine")
	strangers, _ := send(stranger, postDeposit, "CreatePost", own, "0", "Theirs")
	reply := pay(neighbour, postDeposit, "CreatePost", w.thread, "0", "Mine")
	pay(stranger, tip, "Tip", reply)
	flagged := pay(neighbour, flagDeposit, "FlagPost", strangers, "Why")

	send(stranger, 9, "Tip", w.focus) // so little that the neighbour's tenth is nothing
	send(stranger, 0, "Settle", "1")
	send(owner, 0, "DismissFlags", w.focus, "")
	w.wait(91 * day)
	send(stranger, 0, "Settle", flagged)
	send(stranger, 0, "ReleasePost", reply)
	send(stranger, 0, "ReleaseThread", w.thread)
	send(starter, 0, "DeleteThread", w.thread, "")
	send(stranger, 0, "ReleasePost", reply)

	balance := func() int64 { return w.chain.Balance(gnolang.DerivePkgCryptoAddr(w.forum)) }
	before := balance()
	send(neighbour, 0, "ReleasePost", reply)
	send(neighbour, 0, "ReleaseThread", own)
	send(neighbour, 0, "Withdraw")
	return max(0, owed-(before-balance()))
}
