package views

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// ListPage returns the ids on the route's page of a list, and the list's size.
// With ?nsfw=1 the list is its open and NSFW shelves merged by key.
func (r *Reader) ListPage(list records.Entry, newestFirst bool) (ids []uint64, size uint64) {
	open, nsfw := &list, list
	nsfw.Shelf = records.NSFWShelf
	openFrom, openTo := store.Span(r.DB, open, records.ShelfKeys)
	nsfwFrom, nsfwTo := openTo, openTo
	if r.NSFW {
		nsfwFrom, nsfwTo = store.Span(r.DB, &nsfw, records.ShelfKeys)
	}
	size = openTo - openFrom + nsfwTo - nsfwFrom
	from, to := r.Window(size, newestFirst)

	// Search for the first NSFW entry that does not come before the page.
	low, high := nsfwFrom, nsfwTo
	for low < high {
		middle := (low + high) / 2
		open.Key = r.entries(middle, middle+1, nsfwTo)[0].Key
		if middle-nsfwFrom+store.Position(r.DB, open)-openFrom < from {
			low = middle + 1
		} else {
			high = middle
		}
	}
	count, firstOpen := to-from, openFrom+from-(low-nsfwFrom)
	merged := merge(r.entries(firstOpen, firstOpen+count, openTo), r.entries(low, low+count, nsfwTo))

	ids = make([]uint64, count)
	for i, entry := range merged[:count] {
		if newestFirst {
			i = len(ids) - 1 - i
		}
		if ids[i] = entry.ID; entry.ID == 0 {
			ids[i] = entry.Key
		}
	}
	return ids, size
}

// entries reads the entries at positions from up to to, but none past end.
func (r *Reader) entries(from, to, end uint64) (entries []*records.Entry) {
	if to > end {
		to = end
	}
	return records.Entries(r.DB, from, to)
}

// merge joins two runs of entries in order of their keys.
func merge(a, b []*records.Entry) (merged []*records.Entry) {
	if len(b) == 0 {
		return a
	}
	for len(a) > 0 && len(b) > 0 {
		if b[0].Key < a[0].Key {
			a, b = b, a
		}
		merged, a = append(merged, a[0]), a[1:]
	}
	return append(append(merged, a...), b...)
}

// Back is the position that is count before to, but not before from.
func Back(from, to, count uint64) uint64 {
	if to-from > count {
		return to - count
	}
	return from
}

// order is the one of these names that ?sort= has, or else the usual one.
func (r *Reader) order(usual uint64, names ...string) (order uint64, asked bool) {
	if sort := r.Route.Get("sort"); sort != "" {
		for i, name := range names {
			if name == sort {
				return uint64(i), true
			}
		}
	}
	return usual, false
}
