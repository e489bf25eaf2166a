package rules

import (
	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/records/v0"
)

// unchanged refuses a call that would change nothing. For the DAO it returns
// instead: a proposal whose effect has already come about still executes.
func unchanged(c *call, cause string) {
	if c.Rank != records.DAO {
		refuse(cause)
	}
}

// requireRank keeps a lower rank from defeating what a higher one did.
func requireRank(c *call, rank uint64, act string) {
	if c.Rank < rank {
		refuse(act + " at " + records.RankName(rank) + " rank; only that rank or a higher one can change this")
	}
}

// restrict sets or lifts a state, such as "archived", that remembers the rank
// behind it. Setting it again at a higher rank raises that rank.
func restrict(c *call, rank *uint64, on bool, what, state string) {
	switch {
	case on && *rank >= c.Rank:
		refuse(what + " is already " + state)
	case on:
		*rank = c.Rank
	case *rank == 0:
		refuse(what + " is not " + state)
	default:
		requireRank(c, *rank, what+" was "+state)
		*rank = 0
	}
}

// loadInferior loads a member of the loaded community for the caller to act
// on. It must rank below the caller, or be the caller stepping down.
func loadInferior(c *call, account address, stepsDown bool) *records.Member {
	member := &records.Member{Address: account}
	if c.Place != nil {
		member = records.LoadMember(c.DB, account, c.Place.Community.ID)
	}
	if rank := authority.HighestRank(c.Forum, member); rank >= c.Rank && !(stepsDown && account == c.Actor) {
		refuse(string(account) + " ranks as " + records.RankName(rank) + "; one acts only on accounts of lower rank")
	}
	c.Target = account
	return member
}

// authorizeStepDown is Authorize for a call that an account may make on itself
// if it only gives something up.
func authorizeStepDown(c *call, account address, givesUp bool) {
	if !givesUp {
		account = ""
	}
	c.Authorize(account)
}
