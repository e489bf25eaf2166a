package forum

import "gno.land/p/gnoforum/records/v0"

// Stake adds the coins sent to the caller's stake, under the delay and the
// penalty now in force. It cancels an Unstake.
func Stake(cur realm) {
	c := begin(cur, "Stake")
	c.authorize("")
	if c.sent == 0 {
		refuse("Stake got no coins; send the amount to stake with a direct call")
	}

	inForce, account := loadSettings(), c.account
	account.Stake += c.sent
	account.Delay, account.Penalty, account.Matures = inForce.UnstakeDelay, inForce.ModeratorPenalty, 0
	db.Save(account)
	c.emit("Staked", "amount", ugnot(c.sent))
}

// Unstake starts the delay after which Withdraw pays the caller's stake. The
// stake qualifies for nothing from now on.
func Unstake(cur realm) {
	c := begin(cur, "Unstake")
	c.authorize("")
	account := c.account
	if account.Stake == 0 {
		refuse(string(c.actor) + " has no stake")
	}
	if account.Matures != 0 {
		refuse(string(c.actor) + " has already unstaked; use Withdraw")
	}

	account.Matures = c.now
	if !c.forum.Frozen {
		account.Matures += account.Delay
	}
	db.Save(account)
	c.emit("Unstaked", "maturesAt", decimal(account.Matures))
}

// stakeLock says why the caller cannot withdraw a stake, or gives "".
func stakeLock(c *call) string {
	switch account := c.account; {
	case account.Stake == 0:
		return "no stake"
	case account.Matures == 0:
		return "its stake is in use; call Unstake first"
	case c.forum.Frozen:
		return ""
	case c.now < account.Matures:
		return "its stake matures in " + decimal(account.Matures-c.now) + "s"
	case account.LiveCases > 0:
		return "a live case locks its stake; Settle ends one"
	}
	return ""
}

// stakeShortfall says why an account's stake does not qualify for something
// that needs the amount, or gives "".
func stakeShortfall(account *records.Account, needed int64, purpose string) string {
	staked := account.Stake
	if account.Matures != 0 {
		staked = 0
	}
	if staked >= needed {
		return ""
	}
	return purpose + " needs a stake of " + ugnot(needed) + " and " + string(account.Address) + " has " + ugnot(staked) + "; use Stake"
}

// bond checks the stake of a member who is being given the power to rule.
func bond(member *records.Member) {
	member.Bond = loadSettings().ModeratorStake
	if shortfall := stakeShortfall(records.LoadAccount(db, member.Address), member.Bond, "moderating"); shortfall != "" {
		refuse(shortfall)
	}
}

// requireBond stops a moderator who has taken back its stake from ruling
// with nothing to lose. What penalties took still counts: strikes deal with that.
func requireBond(c *call) {
	if c.member.Bond == 0 || c.rank >= records.Owner {
		return
	}
	needed := c.member.Bond - c.account.Penalized
	if shortfall := stakeShortfall(c.account, needed, "ruling here"); shortfall != "" {
		refuse(shortfall)
	}
}

// lockStake counts a case that has become live for an account, or has ended.
func lockStake(account address, locked bool) {
	record := records.LoadAccount(db, account)
	if locked {
		record.LiveCases++
	} else {
		record.LiveCases--
	}
	db.Save(record)
}
