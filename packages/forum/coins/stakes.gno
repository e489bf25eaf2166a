package coins

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func Stake(c *call.Call) {
	c.Authorize("")
	if c.Sent == 0 {
		call.Refuse("Stake got no coins; send the amount to stake with a direct call")
	}

	inForce, account := c.Settings(), c.Account
	account.Stake += c.Sent
	account.Delay, account.Penalty, account.Matures = inForce.UnstakeDelay, inForce.ModeratorPenalty, 0
	c.DB.Save(account)
	c.Emit("Staked", "amount", call.Ugnot(c.Sent))
}

func Unstake(c *call.Call) {
	c.Authorize("")
	account := c.Account
	if account.Stake == 0 {
		call.Refuse(string(c.Actor) + " has no stake")
	}
	if account.Matures != 0 {
		call.Refuse(string(c.Actor) + " has already unstaked; use Withdraw")
	}

	account.Matures = c.Now
	if !c.Forum.Frozen {
		account.Matures += account.Delay
	}
	c.DB.Save(account)
	c.Emit("Unstaked", "maturesAt", call.Decimal(account.Matures))
}

// stakeLock says why the caller cannot withdraw a stake, or gives "".
func stakeLock(c *call.Call) string {
	switch account := c.Account; {
	case account.Stake == 0:
		return "no stake"
	case account.Matures == 0:
		return "its stake is in use; call Unstake first"
	case c.Forum.Frozen:
		return ""
	case c.Now < account.Matures:
		return "its stake matures in " + call.Decimal(account.Matures-c.Now) + "s"
	case account.LiveCases > 0:
		return "a live case locks its stake; Settle ends one"
	}
	return ""
}

// Bond checks the stake of an account that is being given the power to rule,
// and returns what it must keep staked.
func Bond(c *call.Call, account address) int64 {
	needed := c.Settings().ModeratorStake
	if shortfall := call.StakeShortfall(records.LoadAccount(c.DB, account), needed, "moderating"); shortfall != "" {
		call.Refuse(shortfall)
	}
	return needed
}

// RequireBond stops a moderator who has taken back its stake from ruling with
// nothing to lose. What penalties took still counts: strikes deal with that.
func RequireBond(c *call.Call) {
	staker := *c.Account
	staker.Stake += staker.Penalized
	for _, needed := range []int64{c.Member.Bond, staker.Bond} {
		if shortfall := call.StakeShortfall(&staker, needed, "ruling here"); shortfall != "" && c.Rank < records.Owner {
			call.Refuse(shortfall)
		}
	}
}

// LockStake counts a case that has become live for an account, or has ended.
func LockStake(c *call.Call, account address, locked bool) {
	record := records.LoadAccount(c.DB, account)
	if locked {
		record.LiveCases++
	} else {
		record.LiveCases--
	}
	c.DB.Save(record)
}
