package coins

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
)

func Stake(c *call.Call) {
	c.Authorize("")
	if c.Sent == 0 {
		call.Refuse("Stake got no coins; send the amount to stake with a direct call")
	}

	inForce, account := settings.InForce(c.DB), c.Account
	// A penalty that a live case may yet take is not lowered.
	if inForce.ModeratorPenalty > account.Penalty || account.Stake == 0 || !cases.Locked(c.DB, c.Forum, account, c.Now) {
		account.Penalty = inForce.ModeratorPenalty
	}
	account.Stake += c.Sent
	account.Delay, account.Matures = inForce.UnstakeDelay, 0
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
	case cases.Locked(c.DB, c.Forum, account, c.Now):
		return "a live case locks its stake, or a passed take-down does; Settle ends the one, and Execute or Close the other"
	}
	return ""
}

// Bond checks the stake of an account that is being given the power to rule,
// and returns what it must keep staked.
func Bond(c *call.Call, account address) int64 {
	needed := settings.InForce(c.DB).ModeratorStake
	if shortfall := call.StakeShortfall(records.LoadAccount(c.DB, account), needed, "moderating"); shortfall != "" {
		call.Refuse(shortfall)
	}
	return needed
}
