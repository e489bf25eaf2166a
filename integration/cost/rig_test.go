package cost

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/std"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	authorCount = 128
	callsInATx  = 80
	probePath   = "gno.land/r/probe/pages"
)

// A sample is what the calls of one operation cost.
type sample []chain.Receipt

func (s sample) mean(of func(chain.Receipt) int64) float64 {
	var sum int64
	for _, receipt := range s {
		sum += of(receipt)
	}
	return float64(sum) / float64(len(s))
}

func (s sample) worst(of func(chain.Receipt) int64) int64 {
	worst := of(s[0])
	for _, receipt := range s {
		worst = max(worst, of(receipt))
	}
	return worst
}

func gas(receipt chain.Receipt) int64   { return receipt.Gas }
func bytes(receipt chain.Receipt) int64 { return receipt.Bytes }

// A rig is a node with many named accounts, on which operations are sampled.
type rig struct {
	*harness.Chain
	t       *testing.T
	authors []chain.Account
	samples int
}

func newRig(t *testing.T, samples int, imports ...string) *rig {
	t.Helper()
	names := make([]string, authorCount)
	for i := range names {
		names[i] = fmt.Sprint("author", i+1)
	}
	c := harness.Start(t, harness.Options{Usernames: names, Imports: imports})
	return &rig{Chain: c, t: t, authors: c.Accounts(t, "author", authorCount), samples: samples}
}

func (r *rig) author(i int) chain.Account { return r.authors[i%len(r.authors)] }

// measure sends one call in each transaction.
func (r *rig) measure(next func(i int) (chain.Account, chain.Call)) sample {
	r.t.Helper()
	receipts := make(sample, r.samples)
	for i := range receipts {
		from, call := next(i)
		receipts[i] = r.Must(r.t, from, call)
	}
	return receipts
}

func (r *rig) byAuthors(call func(i int) chain.Call) sample {
	r.t.Helper()
	return r.measure(func(i int) (chain.Account, chain.Call) { return r.author(i), call(i) })
}

// fill makes count calls of one realm, from each sender in turn. They are only
// the background of a measurement, so many share one script, which loads the
// realm's code once.
func (r *rig) fill(count int, sender func(tx int) chain.Account, next func() chain.Call) {
	r.t.Helper()
	for tx := 0; count > 0; tx, count = tx+1, count-callsInATx {
		var body strings.Builder
		var call chain.Call
		for range min(count, callsInATx) {
			call = next()
			fmt.Fprintf(&body, "\ttarget.%s(cross(cur), %s)\n", call.Func, literals(call.Args))
		}
		script := fmt.Sprintf("package main\n\nimport target %q\n\nfunc main(cur realm) {\n%s}\n", call.Realm, body.String())
		run := vm.NewMsgRun(sender(tx).Address, nil, []*std.MemFile{{Name: "main.gno", Body: script}})
		run.MaxDeposit = chain.Ugnot(harness.AccountFunds)
		_, err := r.Send(sender(tx), run)
		require.NoError(r.t, err)
	}
}

func literals(args []string) string {
	written := make([]string, len(args))
	for i, arg := range args {
		if _, err := strconv.Atoi(arg); err != nil {
			arg = strconv.Quote(arg)
		}
		written[i] = arg
	}
	return strings.Join(written, ", ")
}

// probe publishes a realm that renders another's pages, since a query reports
// no gas. Its function returns the page's size.
func (r *rig) probe(name, realmPath, function string) func(route string) sample {
	r.t.Helper()
	realm, _ := r.Publish(r.t, probePath+"/"+name, map[string]string{"probe.gno": fmt.Sprintf(
		"package %s\n\nimport target %q\n\nfunc Size(cur realm, path string) int { return len(target.%s(path)) }\n", name, realmPath, function)})
	return func(route string) sample {
		r.t.Helper()
		return sample{realm.Call(r.t, r.Lead, "Size", route)}
	}
}

// prose is size bytes of English, different for each seed.
func prose(seed, size int) string {
	const words = "Storage is the larger cost of a post, so the layout matters more than the code. Isn't that so? "
	text := fmt.Sprint(seed, ". ", strings.Repeat(words, size/len(words)+1))
	return text[:size-1] + "."
}

func id(n int) string { return fmt.Sprint(n) }
