package rules

import (
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

// The realm's balance covers the deposits of threads, posts, flags and
// appeals, the stakes and credits of accounts, and the treasury. An amount
// leaves one of those only through take, and only for pay or forfeit.

func Withdraw(c *call) {
	c.Authorize("")
	account := c.Account
	lock := stakeLock(c)
	if account.Credit == 0 && lock != "" {
		refuse(string(c.Actor) + " has no credit, and " + lock)
	}

	amount := take(&account.Credit)
	if lock == "" {
		amount += take(&account.Stake)
		account.Matures, account.Delay, account.Penalty, account.Penalized = 0, 0, 0, 0
	}
	c.DB.Save(account)
	c.Send(amount)
	c.Emit("CoinsWithdrawn", "amount", ugnot(amount))
}

func Spend(c *call, account, amount string) {
	c.Authorize("")
	c.Target = readAccount(c, account)
	spent := readSpending(amount)
	if spent > c.Forum.Treasury {
		refuse("the DAO has " + ugnot(c.Forum.Treasury) + ", less than " + ugnot(spent))
	}

	forfeit(c, -spent)
	credit(c, c.Target, spent)
	report(c, "TreasurySpent", "", "amount", ugnot(spent))
}

func readSpending(typed string) int64 {
	amount, err := input.Amount("amount", typed)
	check(err)
	if amount == 0 {
		refuse("amount is 0; spend at least 1ugnot")
	}
	return amount
}

// take empties a deposit, stake or credit. The caller saves its record.
func take(held *int64) int64 {
	amount := *held
	*held = 0
	return amount
}

// takeUpTo is take for part of a stake.
func takeUpTo(held *int64, amount int64) int64 {
	if amount > *held {
		amount = *held
	}
	*held -= amount
	return amount
}

// pay gives an account an amount: at once if it is a member's own call, and
// otherwise as credit, so that no ruling can fail on a transfer.
func pay(c *call, account address, amount int64) {
	if account == c.Actor && c.Rank == records.Guest {
		c.Send(amount)
	} else {
		credit(c, account, amount)
	}
}

func credit(c *call, account address, amount int64) {
	if amount == 0 {
		return
	}
	// The DAO's coins follow the seat, and leave only by Spend.
	if account == c.Forum.DAO {
		forfeit(c, amount)
		return
	}
	record := records.LoadAccount(c.DB, account)
	record.Credit += amount
	c.DB.Save(record)
	c.Emit("CoinsCredited", "recipient", string(account), "amount", ugnot(amount))
}

// forfeit adds to the DAO's credit.
func forfeit(c *call, amount int64) {
	if amount != 0 {
		c.Forum.Treasury += amount
		c.DB.Save(c.Forum)
	}
}
