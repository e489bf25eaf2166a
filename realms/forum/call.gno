package forum

import (
	"chain"
	"chain/banker"
	"chain/runtime/unsafe"
	"time"

	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

const denom = call.Denom

// begin starts a call of a writing function.
func begin(cur realm, function string) *call.Call {
	c, caller := newCall(), cur.Previous()
	c.Realm, c.Actor = cur.Address(), caller.Address()

	// The coins of a transaction are ours only when a user calls directly.
	// Otherwise they went to the realm that the user called.
	if caller.IsUserCall() {
		for _, coin := range unsafe.OriginSend() {
			if coin.Denom != denom {
				call.Refuse(function + " got " + coin.String() + "; the forum takes no coin but ugnot")
			}
			c.Sent += coin.Amount
		}
	}
	c.Send = func(amount int64) {
		if amount != 0 {
			banker.NewBanker(banker.BankerTypeRealmSend, cur).SendCoins(cur.Address(), caller.Address(), chain.Coins{{Denom: denom, Amount: amount}})
		}
	}

	c.Announce = func(event string, attributes []string) { chain.Emit(event, attributes...) }
	c.Enqueue = func(communityID, caseID, flagNumber string, weight uint64) {
		queue.FlagInGroup(communityID, flagsindex.FlagID(caseID), flagNumber, weight)
	}
	c.Dequeue = func(caseID string) { queue.ClearFlagCount(flagsindex.FlagID(caseID)) }
	c.OpenProposal = func(holder string, caseID uint64, message string, targetID uint64, text string) (int, int64) {
		open := candidates.Get(holder).(candidate).open
		return open(cross(cur), caseID, message, targetID, text)
	}
	c.Outcome = func(holder string, proposalID int) string {
		outcome := candidates.Get(holder).(candidate).outcome
		return outcome(cross(cur), proposalID)
	}

	c.Admit(function, caller.IsUser())
	return c
}

// newCall starts a call that only reads. A function is loaded, and paid for,
// when it is named; inside a closure that is only if the rule calls it.
func newCall() *call.Call {
	c := &call.Call{
		DB: db, Forum: &records.Forum{}, Now: uint64(time.Now().Unix()),
		Balance:     func(account address, coin string) int64 { return banker.NewReadonlyBanker().GetCoin(account, coin) },
		FindAccount: func(typed string) address { return findAccount(typed) },
		Username:    func(account address) string { return usernameOf(account) },
		Candidate: func(seat, pkgPath string) address {
			if found, registered := candidates.Get(pkgPath).(candidate); registered && found.seat == seat {
				return found.account
			}
			return ""
		},
	}
	db.Load(c.Forum)
	return c
}
