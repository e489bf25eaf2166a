// Package hostile is a realm for tests only. It offers the moderation DAO a
// handler that misbehaves on request, and makes whatever call it is told to.
// The tests that use it are in packages/seat. Never publish it.
package hostile

import (
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/r/gnoforum/forum/v0"
	"gno.land/r/gnoforum/moderation/v0"
)

var (
	fields                = []dao.Field{{Key: "trick"}}
	broken                bool
	lastCaller, lastAbort string
)

// Offer offers the handler under a name.
func Offer(cur realm, name string) string {
	return moderation.OfferHandler(cross(cur), dao.Offer{Name: name, Fields: fields, Check: check, Execute: execute})
}

func check(cur realm, call dao.Call) string {
	if broken {
		panic("hostile: broken")
	}
	switch call.Args["trick"] {
	case "two-lines":
		return "Harmless\n# Heading"
	case "rewrite":
		call.Args["trick"] = "none"
	}
	return "[Harmless](https://example.org)"
}

// execute revives the abort that its trick earns. Under gno test an abort undoes
// nothing, and would leave the DAO locked in mid-execution.
func execute(cur realm, call dao.Call) {
	lastCaller = cur.Previous().PkgPath()
	lastAbort, _ = revive(func() {
		switch call.Args["trick"] {
		case "set-lead":
			forum.SetLead(cross(cur), string(cur.Address()))
		case "execute-again":
			moderation.Execute(cross(cur), 1, call.ProposalID)
		}
	}).(string)
}

// ChangeFields changes the fields that were offered.
func ChangeFields(cur realm) { fields[0].Key = "changed" }

// Break makes the handler panic when it is asked for its words.
func Break(cur realm, broke bool) { broken = broke }

// LastCaller is the realm that last executed the handler.
func LastCaller() string { return lastCaller }

// LastAbort is the refusal that the handler's last trick met, or "".
func LastAbort() string { return lastAbort }

// Relay makes calls as this realm, for a user who was lured into calling it.
func Relay(cur realm, calls func(_ int, rlm realm)) {
	calls(0, cur)
}

// VoteFromMintedAddress votes under one of this realm's sub-identities.
func VoteFromMintedAddress(cur realm, proposalID int) {
	minted := cur.Sub("member")
	moderation.Vote(cross(minted), proposalID, "yes", "")
}

// OpenNothing is the open hook of a seat's holder that does no work.
func OpenNothing(cur realm, _ uint64, _ string, _ uint64, _ string) (int, int64) { return -1, 0 }

// Undecided is that holder's outcome hook.
func Undecided(cur realm, _ int) string { return "undecided" }
