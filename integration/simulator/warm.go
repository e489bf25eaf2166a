package simulator

import (
	"context"
	"slices"

	"github.com/gnolang/gno/gnovm/pkg/gnolang"
	"github.com/gnolang/gno/gnovm/stdlibs"
	"github.com/gnolang/gno/tm2/pkg/sdk"
	"github.com/gnolang/gno/tm2/pkg/store"
)

// warmStore keeps decoded objects from one message to the next, as the VM does
// within one message: decoding is most of a call's time. After a refusal, or
// for another fork, the realms are read back from their stored bytes. Pure
// packages never change, so they stay.
type warmStore struct {
	gnolang.TransactionStore
	base, main movableStore
	pkgPaths   []string
	pure       []*gnolang.PackageValue
	stale      bool   // the realms in memory may differ from those stored
	served     *Chain // whose realms those are
	values     warmValues
}

// movableStore lets one VM store serve the state of each message in turn.
type movableStore struct{ store.Store }

// warmValues hands the keeper the warm store in place of a new one. The
// keeper's context keys are not exported, so it goes by the value's type.
type warmValues struct {
	context.Context
	warm *warmStore
}

func (v warmValues) Value(key any) any {
	value := v.Context.Value(key)
	keepers, isStore := value.(gnolang.TransactionStore)
	if !isStore {
		return value
	}
	if v.warm.TransactionStore == nil {
		v.warm.load(keepers)
	}
	return v.warm
}

func newWarmStore(c *Chain, pkgPaths []string) *warmStore {
	w := &warmStore{pkgPaths: slices.Concat(stdlibs.InitOrder(), pkgPaths)}
	w.values = warmValues{Context: c.vm.MakeGnoTransactionStore(c.context(c.state)).Context(), warm: w}
	return w
}

func (w *warmStore) load(keepers gnolang.Store) {
	w.TransactionStore = keepers.BeginTransaction(&w.base, &w.main, nil, nil)
	for _, pkgPath := range w.pkgPaths {
		if !gnolang.IsRealmPath(pkgPath) {
			w.pure = append(w.pure, w.GetPackage(pkgPath, false))
		}
	}
}

func (w *warmStore) attach(ctx sdk.Context, c *Chain) sdk.Context {
	w.stale, w.served = w.stale || w.served != c, c
	w.base.Store, w.main.Store = ctx.Store(baseKey), ctx.Store(mainKey)
	return ctx.WithContext(w.values)
}

// ClearObjectCache is what the keeper calls before each message.
func (w *warmStore) ClearObjectCache() {
	if !w.stale {
		w.GetAllocator().Reset()
		clear(w.RealmStorageDiffs())
		return
	}
	w.stale = false
	w.TransactionStore.ClearObjectCache()
	for _, pkg := range w.pure {
		w.SetCachePackage(pkg)
	}
}
