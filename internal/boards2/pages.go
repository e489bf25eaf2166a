package boards2

import (
	"cmp"
	"context"
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// pageSize items of the longest kind are 2 MB, well within a query's limits.
const pageSize = 50

// realm asks one boards2 realm. It keeps the context, since every step of a reading is a query.
type realm struct {
	ctx  context.Context
	eval func(expression string) (string, error)
}

func (r realm) ask(expression string, columns ...column) error {
	if err := r.ctx.Err(); err != nil {
		return err
	}
	answer, err := r.eval(expression)
	if err != nil {
		return fmt.Errorf("asking for %.60q: %w", expression, err)
	}
	values, err := parseValues(answer)
	if err == nil {
		err = scan(values, columns...)
	}
	if err != nil {
		return fmt.Errorf("the answer to %.60q is not that of boards2: %w", expression, err)
	}
	return nil
}

// list reads all of a list that is ordered by key. The getter is a format that
// takes an offset and a count.
//
// Offsets shift when someone deletes meanwhile. So each page starts on the last
// item of the one before, and a page that starts beyond it is read from further back.
func list[T any, K cmp.Ordered](r realm, getter string, scanItem func(value) (T, error), key func(T) K) ([]T, error) {
	var all []T
	for start, count := 0, pageSize; ; {
		var page []T
		err := r.ask(fmt.Sprintf(getter, start, count), each(&page, scanItem))
		switch {
		case chain.IsRefusal(err) && count > 2:
			count = max(2, count/2) // reasons have no limit, so a page can be too heavy
			continue
		case err != nil:
			return nil, err
		case start > 0 && (len(page) == 0 || key(page[0]) > key(all[len(all)-1])):
			start = max(0, start-count+1)
			continue
		}
		for _, item := range page {
			if len(all) == 0 || key(item) > key(all[len(all)-1]) {
				all = append(all, item)
			}
		}
		if len(page) < count {
			return all, nil
		}
		start += count - 1
	}
}

func each[T any](into *[]T, scanItem func(value) (T, error)) column {
	return func(v value) error {
		items, err := v.items()
		*into = make([]T, len(items))
		for i := 0; err == nil && i < len(items); i++ {
			(*into)[i], err = scanItem(items[i])
		}
		return err
	}
}
