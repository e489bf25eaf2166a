package model

import (
	"maps"
	"slices"
)

// clone copies all that a rule changes in place. Lists that are only ever
// replaced, or appended to with plus, are shared.
func (f *forum) clone() *forum {
	c := *f
	c.seats, c.settings, c.setByDAO = maps.Clone(f.seats), maps.Clone(f.settings), maps.Clone(f.setByDAO)
	c.categories, c.threads, c.posts, c.cases = copyAll(f.categories), copyAll(f.threads), copyAll(f.posts), copyAll(f.cases)
	c.members, c.wallets, c.daos = copyValues(f.members), copyValues(f.wallets), copyValues(f.daos)
	for _, d := range c.daos {
		d.proposals = copyAll(d.proposals)
	}
	return &c
}

func copyAll[T any](originals []*T) []*T {
	values, copies := make([]T, len(originals)), make([]*T, len(originals))
	for i, original := range originals {
		values[i] = *original
		copies[i] = &values[i]
	}
	return copies
}

func copyValues[K comparable, V any](originals map[K]*V) map[K]*V {
	copies := make(map[K]*V, len(originals))
	for key, original := range originals {
		value := *original
		copies[key] = &value
	}
	return copies
}

// plus, minus, including and with change a collection without touching what clones share.
func plus[T any](list []T, item T) []T { return append(slices.Clip(list), item) }

func minus[T comparable](list []T, item T) []T {
	return filter(list, func(other T) bool { return other != item })
}

func including[T comparable](list []T, item T) []T { return append(minus(list, item), item) }

func with[K comparable, V any](original map[K]V, key K, value V) map[K]V {
	changed := map[K]V{}
	maps.Copy(changed, original)
	changed[key] = value
	return changed
}

func filter[T any](list []T, keep func(T) bool) (kept []T) {
	for _, item := range list {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func reversed[T any](list []T) []T {
	list = slices.Clone(list)
	slices.Reverse(list)
	return list
}

func count[T any](list []T, matches func(T) bool) int { return len(filter(list, matches)) }
