//go:build bench

package cost

import (
	"flag"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

var (
	largest = flag.Int("cost.items", 10_000, "the largest size at which to compare with boards2")
	posts   = flag.Int("cost.posts", 100_000, "posts in the run of our forum alone")
)

const (
	callsInASample = 32
	idlePath       = "gno.land/r/probe/idle"
	maxGrowth      = 1.5
	opSearch       = "Search with no match"
)

// leastGain is how many times cheaper than boards2 we must be at the largest
// size. A page stores nothing, so its price is its gas.
var leastGain = map[string]float64{opReply: 13, opThread: 10, opFirstFlag: 7, opThreadPage: 3}

func TestBenchBesideBoards2(t *testing.T) {
	r := newRig(t, callsInASample, harness.Boards2(t).Imports...)
	ours, theirs := newForum(r), newBoards(r)
	printDeployment(r, theirs)

	smallest := map[string]float64{}
	for size := 100; size <= *largest; size *= 10 {
		ours.growPosts(size)
		ours.growCases(size)
		theirs.growPosts(size)
		results, peers := ours.measureAll(), theirs.measureAll()
		printTable(fmt.Sprintf("%d threads, replies, cases and proposals", size), append(results, idle(r, size)), peers)

		for _, result := range results {
			if size == 100 {
				smallest[result.operation] = result.mean(gas)
			} else if result.operation != opSearch {
				assert.LessOrEqual(t, result.mean(gas)/smallest[result.operation], maxGrowth, "growth of %s at %d", result.operation, size)
			}
			if gain, compared := leastGain[result.operation]; compared && size == *largest {
				assert.GreaterOrEqual(t, gnot(peers[result.operation]), gain*gnot(result.sample), "price of %s", result.operation)
			}
			result.checkNamedGas(t)
		}
	}
}

func TestBenchALargeForum(t *testing.T) {
	f := newForum(newRig(t, callsInASample))
	f.growPosts(*posts / 10)
	f.fill(*posts-f.postCount(), f.author, func() chain.Call { return f.reply("1") })
	f.growCases(100)
	printTable(fmt.Sprintf("%d posts, in %d threads", f.postCount(), f.threads), f.measureAll(), nil)
}

func idle(r *rig, size int) result {
	realm, _ := r.Publish(r.t, fmt.Sprint(idlePath, size), map[string]string{
		"idle.gno": fmt.Sprintf("package idle%d\n\nfunc Nothing(cur realm, text string) {}\n", size),
	})
	return result{"A call that does nothing", r.byAuthors(func(i int) chain.Call { return realm.Msg("Nothing", prose(i, replyBytes)) })}
}

// gnot is what a call costs at 1 ugnot for 1,000 gas, with its storage deposit.
func gnot(s sample) float64 {
	return (s.mean(gas)/1000 + s.mean(func(receipt chain.Receipt) int64 { return receipt.Deposit })) / 1e6
}

func printTable(title string, results []result, peers map[string]sample) {
	fmt.Printf("\n### %s\n\n| Operation | GNOT | Gas, mean | worst | Bytes, mean | worst | boards2: GNOT | gas | bytes | Times cheaper |\n", title)
	fmt.Println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|")
	for _, r := range results {
		fmt.Printf("| %s | %.4f | %.1fM | %.1fM | %.0f | %d |", r.operation, gnot(r.sample), r.mean(gas)/1e6, float64(r.worst(gas))/1e6, r.mean(bytes), r.worst(bytes))
		peer, compared := peers[r.operation]
		if !compared {
			fmt.Println(" | | | |")
			continue
		}
		gain := ""
		if gnot(r.sample) > 0 {
			gain = fmt.Sprintf("%.2f", gnot(peer)/gnot(r.sample))
		}
		fmt.Printf(" %.4f | %.1fM | %.0f | %s |\n", gnot(peer), peer.mean(gas)/1e6, peer.mean(bytes), gain)
	}
}

func printDeployment(r *rig, peer *boards) {
	var total chain.Receipt
	for _, step := range r.Steps {
		total.Add(step.Receipt)
	}
	printTable("Deployment", []result{{"Every package and realm", sample{total}}}, map[string]sample{"Every package and realm": {peer.deployment}})
}
