package model

import "strconv"

const (
	deployer account = "deployer"

	forumRealm account = "gno.land/r/gnoforum/forum/v0"
	daoRealm   account = "gno.land/r/gnoforum/moderation/v0"
	courtRealm account = "gno.land/r/gnoforum/justice/v0"

	// Copies of the two DAOs, for a seat to pass to.
	nextDAORealm   account = "gno.land/r/gnoforum/moderation/v1"
	nextCourtRealm account = "gno.land/r/gnoforum/justice/v1"

	// funds is what each person starts with, far more than a sequence spends.
	funds = 1_000_000_000_000
)

var (
	daoRealms = []account{daoRealm, courtRealm, nextDAORealm, nextCourtRealm}

	people = []account{deployer, "alice", "bobby", "carol", "danny", "ellen", "frank", "grace", "henry", "irene"}

	// named are those whose names are in r/sys/users.
	named = []account{"alice", "danny", "frank", "henry"}

	// crowd only ever flags, and is too large for one batch of Settle.
	crowd = func() (all []account) {
		for i := range settleBatch + 3 {
			all = append(all, account("crowd"+strconv.Itoa(i)))
		}
		return all
	}()
)

// typed stands for the account's address in a step's arguments.
func (a account) typed() string { return "<" + string(a) + ">" }

func (a account) isCourt() bool { return a == courtRealm || a == nextCourtRealm }
