package watch

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestAFullQueueFromACursorTakesOnMore(t *testing.T) {
	q := &queue{Next: intake}
	for id := range uint64(intake) {
		q.Open = append(q.Open, id)
	}
	q.work(t.Context(), intake+1, time.Hour, func(_ context.Context, id uint64) (bool, error) { return id == intake, nil })
	require.EqualValues(t, intake+1, q.Next)
	require.Len(t, q.Open, intake)
}

func TestFailingItemsDoNotHoldUpTheRest(t *testing.T) {
	q := &queue{Next: 1}
	visits := map[uint64]int{}
	firstTenFail := func(_ context.Context, id uint64) (bool, error) {
		visits[id]++
		if id <= 10 {
			return false, errors.New("broken")
		}
		return true, nil
	}

	require.Len(t, q.work(t.Context(), 251, time.Hour, firstTenFail), outageAfter, "an outage is not hammered")
	for range 10 {
		q.work(t.Context(), 251, time.Hour, firstTenFail)
	}
	require.Equal(t, []uint64{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, q.Open)
	require.Len(t, visits, 250)
	for id, count := range visits {
		require.Equal(t, 1, count, "item %d", id)
	}

	q.reopen(5)
	q.reopen(200)
	q.reopen(999)
	q.work(t.Context(), 251, time.Hour, firstTenFail)
	require.Equal(t, []int{1, 2, 2, 0}, []int{visits[4], visits[5], visits[200], visits[999]})
}
