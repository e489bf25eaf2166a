package rules

import (
	"gno.land/p/gnoforum/calls/v0"
	"gno.land/p/gnoforum/extras/v0"
)

// Short names for what nearly every line here uses.

type call = calls.Call

func refuse(cause string) {
	calls.Refuse(cause)
}

func decimal(n uint64) string {
	return calls.Decimal(n)
}

func ugnot(amount int64) string {
	return calls.Ugnot(amount)
}

func loadSettings(c *call) *extras.Settings {
	inForce := &extras.Settings{}
	c.DB.Load(inForce)
	return inForce
}
