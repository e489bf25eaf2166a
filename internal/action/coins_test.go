package action

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/gnoforum/gnoforum/internal/chain"
)

func TestAmounts(t *testing.T) {
	for typed, want := range map[string]int64{"0": 0, "5000": 5000, " 5000 ugnot": 5000, "1.5GNOT": 1_500_000, "10 gnot": 10_000_000, "0.000001GNOT": 1} {
		amount, err := ParseAmount(typed)
		assert.NoError(t, err)
		assert.Equal(t, want, amount, typed)
		again, err := ParseAmount(GNOT(amount))
		assert.NoError(t, err)
		assert.Equal(t, want, again, GNOT(amount))
	}
	for _, typed := range []string{"", "1.5", "-1", "1,5GNOT", "0.0000001GNOT", "5atom", "1e3", "9999999999999999GNOT"} {
		_, err := ParseAmount(typed)
		assert.ErrorContains(t, err, "not an amount", typed)
	}
}

func TestPrice(t *testing.T) {
	assert.Equal(t, "0.05 GNOT (0.01 GNOT for gas, 0.04 GNOT for storage), and a deposit of 2 GNOT",
		Price(chain.Call{Func: "CreatePost", Ugnot: 2_000_000}, chain.Receipt{Fee: 10_000, Deposit: 40_000}))
	assert.Equal(t, "0.01 GNOT for gas, less 0.04 GNOT back for storage", Price(chain.Call{Func: "DeletePost"}, chain.Receipt{Fee: 10_000, Deposit: -40_000}))
}
