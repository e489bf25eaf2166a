package justice

import (
	"testing"

	"gno.land/p/nt/uassert/v0"
	"gno.land/r/gnoforum/forum/v0"
)

// The tests that need a seat in the forum are in packages/seat.

func TestTheHooksAreForTheForumAlone(cur realm, t *testing.T) {
	for _, caller := range []string{"gno.land/r/test/other", forum.Path() + "x"} {
		testing.SetRealm(testing.NewCodeRealm(caller))
		uassert.AbortsContains(t, cur, "is not the forum", func() { openAppeal(cross(cur), 1, "Appeal", 1, "x") })
		uassert.AbortsContains(t, cur, "is not the forum", func() { tellOutcome(cross(cur), 0) })
	}
}

func TestTheHooksNeverFailTheForumsCall(cur realm, t *testing.T) {
	testing.SetRealm(testing.NewCodeRealm(forum.Path()))
	for _, message := range []string{"Appeal", "AddMember", ""} {
		id, _ := openAppeal(cross(cur), 1, message, 999, "x")
		uassert.Equal(t, -1, id, message)
	}
	uassert.Equal(t, "undecided", tellOutcome(cross(cur), 999))
}
