package coins

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

// The realm's balance covers the deposits of threads, posts, flags and
// appeals, the stakes and credits of accounts, and the treasury. An amount
// leaves one of those only through Take, and only for Pay or Forfeit.

func Withdraw(c *call.Call) {
	c.Authorize("")
	account := c.Account
	lock := stakeLock(c)
	if account.Credit == 0 && lock != "" {
		call.Refuse(string(c.Actor) + " has no credit, and " + lock)
	}

	amount := Take(&account.Credit)
	if lock == "" {
		amount += Take(&account.Stake)
		account.Matures, account.Delay, account.Penalty, account.Penalized = 0, 0, 0, 0
	}
	c.DB.Save(account)
	c.Send(amount)
	c.Emit("CoinsWithdrawn", "amount", call.Ugnot(amount))
}

func Spend(c *call.Call, account, amount string) {
	c.Authorize("")
	c.Target = c.ReadAccount(account)
	spent := ReadSpending(amount)
	if shortfall := Shortfall(c, spent); shortfall != "" {
		call.Refuse(shortfall)
	}

	Forfeit(c, -spent)
	Credit(c, c.Target, spent)
	c.Report("TreasurySpent", "", "amount", call.Ugnot(spent))
}

// Shortfall says why the DAO cannot spend an amount, or gives "".
func Shortfall(c *call.Call, amount int64) string {
	if amount > c.Forum.Treasury {
		return "the DAO has " + call.Ugnot(c.Forum.Treasury) + ", less than " + call.Ugnot(amount)
	}
	return ""
}

func ReadSpending(typed string) int64 {
	amount, err := input.Amount("amount", typed)
	call.Check(err)
	if amount == 0 {
		call.Refuse("amount is 0; spend at least 1ugnot")
	}
	return amount
}

// Take empties a deposit, stake or credit. The caller saves its record.
func Take(held *int64) int64 {
	amount := *held
	*held = 0
	return amount
}

// TakeUpTo is Take for part of a stake or a tip.
func TakeUpTo(held *int64, amount int64) int64 {
	if amount < 0 {
		panic("coins: a negative amount would take from whoever is paid it")
	}
	if amount > *held {
		amount = *held
	}
	*held -= amount
	return amount
}

// Pay gives an account an amount: at once if it is a member's own call, and
// otherwise as credit, so that no ruling can fail on a transfer.
func Pay(c *call.Call, account address, amount int64) {
	if account == c.Actor && c.Rank == records.Guest {
		c.Send(amount)
	} else {
		Credit(c, account, amount)
	}
}

func Credit(c *call.Call, account address, amount int64) {
	if amount == 0 {
		return
	}
	// A DAO cannot withdraw, nor can the forum. Their coins leave only by Spend.
	record := records.LoadAccount(c.DB, account)
	if record.Seated || account == c.Realm || account == c.Forum.DAO || account == c.Forum.Court {
		Forfeit(c, amount)
		return
	}
	record.Credit += amount
	c.DB.Save(record)
	c.Emit("CoinsCredited", "recipient", string(account), "amount", call.Ugnot(amount))
}

// OwnRealms are the forum and the holders of its seats. An empty seat's is "".
func OwnRealms(c *call.Call) []address {
	return []address{c.Realm, c.Forum.DAO, c.Forum.Court}
}

// MarkSeated remembers that an account is the forum or a DAO's realm, for when it
// has lost its seat or the forum has moved. Its credit goes to the treasury.
func MarkSeated(c *call.Call, account address) {
	ForfeitCredit(c, account)
	if record := records.LoadAccount(c.DB, account); account != "" && !record.Seated {
		record.Seated = true
		c.DB.Save(record)
	}
}

// ForfeitCredit is for a realm that has no way to withdraw.
func ForfeitCredit(c *call.Call, account address) {
	if record := records.LoadAccount(c.DB, account); record.Credit != 0 {
		Forfeit(c, Take(&record.Credit))
		c.DB.Save(record)
	}
}

// Forfeit adds to the DAO's credit.
func Forfeit(c *call.Call, amount int64) {
	if amount != 0 {
		c.Forum.Treasury += amount
		c.DB.Save(c.Forum)
	}
}
