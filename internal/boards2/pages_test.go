package boards2

import (
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// answerWith is a node's answer for a slice of numbers.
func answerWith(numbers []uint64) string {
	var items []string
	for _, n := range numbers {
		items = append(items, fmt.Sprintf(`{"N":%q}`, base64.StdEncoding.EncodeToString(binary.LittleEndian.AppendUint64(nil, n))))
	}
	return fmt.Sprintf(`{"results":[{"V":{"Base":{"List":[%s]},"Offset":"0","Length":"%d"}}]}`, strings.Join(items, ","), len(items))
}

func listNumbers(t *testing.T, page func(start, count int) (string, error)) ([]uint64, error) {
	t.Helper()
	from := realm{ctx: t.Context(), eval: func(expression string) (string, error) {
		var start, count int
		_, err := fmt.Sscan(expression, &start, &count)
		require.NoError(t, err)
		return page(start, count)
	}}
	return list(from, "%d %d", func(v value) (uint64, error) { return v.number(), nil }, func(n uint64) uint64 { return n })
}

func TestAListLosesNothingThatStaysWhileOthersAreDeleted(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		var items []uint64
		for n := range random.Uint64N(6 * pageSize) {
			items = append(items, n+1)
		}
		heaviest := 2 + random.IntN(2*pageSize)
		read, err := listNumbers(t, func(start, count int) (string, error) {
			if count > heaviest {
				return "", &chain.Refusal{Message: "out of gas"}
			}
			from := random.IntN(len(items) + 1)
			items = slices.Delete(items, from, min(len(items), from+random.IntN(4)*random.IntN(20)))
			return answerWith(items[min(start, len(items)):min(start+count, len(items))]), nil
		})
		require.NoError(t, err)
		require.Subset(t, read, items, "seed %d", seed)
		require.IsIncreasing(t, read)
	}
}

func TestAnotherShapeIsNamed(t *testing.T) {
	_, err := scanThread(value{})
	require.EqualError(t, err, "it has 0 values where boards2 has 14")
	_, err = listNumbers(t, func(int, int) (string, error) { return `{"results":[{"V":{"Length":"3"}}]}`, nil })
	require.ErrorContains(t, err, "is not that of boards2: a list of 3 items came with 0")
}

// Whatever a node answers is refused, or makes a forum.
func FuzzAnswer(f *testing.F) {
	f.Add(answerWith([]uint64{1, 2}))
	f.Add(`{"results":[{"V":{"Length":"1","Base":{"List":[{"V":{"Fields":[{"N":"AQ=="},{"N":"AQ=="},{"N":"AQ=="},{},{"V":{"value":"T"}},{"V":{"value":"B"}},{"N":"AQ=="},{},{},{},{},{},{},{}]}}]}}}]}`)
	f.Fuzz(func(t *testing.T, answer string) {
		var threads []post
		from := realm{ctx: t.Context(), eval: func(string) (string, error) { return answer, nil }}
		if err := from.ask("GetThreads", each(&threads, scanThread)); err != nil {
			require.ErrorContains(t, err, "is not that of boards2")
			return
		}
		require.LessOrEqual(t, len(retell(site{boards: []board{{id: 1, name: "board", posts: threads}}}).posts), len(threads))
	})
}
