package cost

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// Gas is deterministic, so these budgets sit just above what the operations
// cost among 100 items. A change that needs more must say why.
var budgets = map[string]struct{ gas, bytes float64 }{
	opReply:      {13.5e6, 440},
	opLift:       {13.7e6, 480},
	opMentions:   {16e6, 580},
	opThread:     {14.5e6, 850},
	opFirstFlag:  {27.7e6, 480},
	opThreadPage: {38.8e6, 0},
}

// namedGas is what released commands offer, so no call may take more.
var namedGas = map[string]int64{opReply: 20e6, opLift: 20e6, opMentions: 20e6, opHardest: 20e6, opThread: 30e6}

func (r result) checkNamedGas(t *testing.T) {
	t.Helper()
	if most, named := namedGas[r.operation]; named {
		assert.Less(t, r.worst(gas), most, "the most gas of %s", r.operation)
	}
}

func TestOperationsKeepToTheirBudgets(t *testing.T) {
	f := newForum(newRig(t, 20))
	f.growPosts(100)
	f.growCases(100)

	checked := 0
	for _, r := range f.measureAll() {
		t.Logf("%-40s %6.2fM gas, at most %6.2fM, %6.0f bytes", r.operation, r.mean(gas)/1e6, float64(r.worst(gas))/1e6, r.mean(bytes))
		r.checkNamedGas(t)
		if budget, found := budgets[r.operation]; found {
			assert.LessOrEqual(t, r.mean(gas), budget.gas, "gas of %s", r.operation)
			assert.LessOrEqual(t, r.mean(bytes), budget.bytes, "bytes of %s", r.operation)
			checked++
		}
	}
	assert.Len(t, budgets, checked)
}
