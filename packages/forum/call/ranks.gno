package call

import (
	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

// Unchanged refuses a call that would change nothing. For the DAO it returns
// instead: a proposal whose effect has already come about still executes.
func (c *Call) Unchanged(cause string) {
	if c.Rank != records.DAO {
		Refuse(cause)
	}
}

// RequireRank keeps a lower rank from defeating what a higher one did.
func (c *Call) RequireRank(rank uint64, act string) {
	if c.Rank < rank {
		Refuse(Outranked(rank, act))
	}
}

// Outranked is the refusal of RequireRank.
func Outranked(rank uint64, act string) string {
	return act + " at " + records.RankName(rank) + " rank; only that rank or a higher one can change this"
}

// Restrict sets or lifts a state, such as "archived", that remembers the rank
// behind it. Setting it again at a higher rank raises that rank.
func (c *Call) Restrict(rank *uint64, on bool, what, state string) (changed bool) {
	switch {
	case on && *rank >= c.Rank:
		c.Unchanged(what + " is already " + state)
		return false
	case on:
		*rank = c.Rank
	case *rank == 0:
		c.Unchanged(what + " is not " + state)
		return false
	default:
		c.RequireRank(*rank, what+" was "+state)
		*rank = 0
	}
	return true
}

// LoadInferior loads a member of the loaded community for the caller to act
// on. It must rank below the caller, or be the caller stepping down.
func (c *Call) LoadInferior(account address, stepsDown bool) *records.Member {
	member := &records.Member{Address: account}
	if c.Place != nil {
		member = records.LoadMember(c.DB, account, c.Place.Community.ID)
	}
	if rank := authority.HighestRank(c.Forum, member); rank >= c.Rank && !(stepsDown && account == c.Actor) {
		Refuse(string(account) + " ranks as " + records.RankName(rank) + "; one acts only on accounts of lower rank")
	}
	c.Target = account
	return member
}

// AuthorizeStepDown is Authorize for a call that an account may make on itself
// if it only gives something up.
func (c *Call) AuthorizeStepDown(account address, givesUp bool) {
	if !givesUp {
		account = ""
	}
	c.Authorize(account)
}
