package model

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"

	"github.com/gnoforum/gnoforum/integration/simulator"
)

// trial runs one sequence of steps on the model and on the chain.
type trial struct {
	model    *forum
	chain    *simulator.Chain
	steps    []step
	seen     map[string]string // what each subject was last expected to say
	dice     *rand.Rand        // chooses the sample of routes
	budgeted bool              // see checkChanged
	reads    int
}

// disagreement is a failure. Its kind stays the same while the steps shrink.
type disagreement struct {
	kind, detail string
	path         string // of the route at fault, if any
}

func (d *disagreement) String() string { return d.kind + ": " + d.detail }

func disagree(kind, format string, args ...any) *disagreement {
	return &disagreement{kind: kind, detail: addressNames.Replace(fmt.Sprintf(format, args...))}
}

var addressNames = func() *strings.Replacer {
	var pairs []string
	for _, who := range people {
		pairs = append(pairs, who.address().String(), who.typed())
	}
	return strings.NewReplacer(pairs...)
}()

func newTrial(fork *simulator.Chain) *trial {
	t := &trial{model: newForum(fork.Now), chain: fork, seen: map[string]string{}, dice: rand.New(rand.NewPCG(0, 0))}
	for _, s := range t.model.subjects() {
		t.seen[s.key()] = s.expectation()
	}
	return t
}

var ourRefusal = regexp.MustCompile(`^(forum|dao): [^\n]+$`)

// take runs a step on both, and compares their answers and the realm's balance.
func (t *trial) take(s step) (verdict, *disagreement) {
	t.steps = append(t.steps, s)
	var expected verdict
	t.model, expected = t.model.apply(s)
	if t.chain.Now = t.model.now; s.function == wait {
		return expected, nil
	}

	args := make([]string, len(s.args))
	for i, arg := range s.args {
		args[i] = addresses.Replace(arg)
	}
	got, err := t.chain.Call(vm.NewMsgCall(s.by.address(), simulator.Coins(s.send), string(s.realm), s.function, args))
	switch {
	case err != nil && !ourRefusal.MatchString(err.Error()):
		return expected, disagree(s.name()+" faulted", "%+v", err)
	case err != nil && expected.refusal == "":
		return expected, disagree(s.name()+" was refused", "the model accepts it; the realm says: %v", err)
	case err != nil:
		return expected, nil
	case expected.refusal != "":
		return expected, disagree(s.name()+" was accepted", "the model refuses it: %s", expected.refusal)
	}
	return expected, t.checkReceipt(s, expected, got)
}

func (t *trial) checkReceipt(s step, expected verdict, got simulator.Receipt) *disagreement {
	if result, _, _ := strings.Cut(strings.TrimPrefix(got.Result, "("), " "); result != expected.result {
		return disagree(s.name()+" returned another value", "%q, not %q", result, expected.result)
	}
	if balance := t.chain.Balance(forumRealm.address()); balance != t.model.held() {
		return disagree(s.name()+" left another balance", "%d, where deposits, stakes and credits are %d", balance, t.model.held())
	}
	if len(got.Events) == 0 && !expected.idle {
		return disagree(s.name()+" emitted nothing", "every change has an event")
	}
	if text := postText.FindString(fmt.Sprint(got.Events)); text != "" {
		return disagree(s.name()+" emitted text", "%s in %v", text, got.Events)
	}
	return nil
}
