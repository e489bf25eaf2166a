package cost

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// Gas is deterministic, so these budgets sit just above what the operations
// cost among 100 items. A change that needs more must say why.
var budgets = map[string]struct{ gas, bytes float64 }{
	opReply:      {12.4e6, 430},
	opLift:       {13.8e6, 510},
	opThread:     {13.9e6, 910},
	opFirstFlag:  {24e6, 680},
	opThreadPage: {37.5e6, 0},
}

func TestOperationsKeepToTheirBudgets(t *testing.T) {
	f := newForum(newRig(t, 20))
	f.growPosts(100)
	f.growCases(100)

	checked := 0
	for _, r := range f.measureAll() {
		t.Logf("%-32s %6.2fM gas %6.0f bytes", r.operation, r.mean(gas)/1e6, r.mean(bytes))
		if budget, found := budgets[r.operation]; found {
			assert.LessOrEqual(t, r.mean(gas), budget.gas, "gas of %s", r.operation)
			assert.LessOrEqual(t, r.mean(bytes), budget.bytes, "bytes of %s", r.operation)
			checked++
		}
	}
	assert.Len(t, budgets, checked)
}
