package forum

import (
	"chain"
	"chain/banker"
	"chain/runtime/unsafe"

	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

// The realm's balance covers the deposits of threads, posts, flags and
// appeals, the stakes and credits of accounts, and the treasury. An amount
// leaves one of those only through take, and only for pay or forfeit.

const denom = "ugnot"

// Withdraw sends the caller its credit, and its stake if that has matured and
// no live case locks it.
func Withdraw(cur realm) {
	c := begin(cur, "Withdraw")
	c.authorize("")
	account := c.account
	lock := stakeLock(c)
	if account.Credit == 0 && lock != "" {
		refuse(string(c.actor) + " has no credit, and " + lock)
	}

	amount := take(&account.Credit)
	if lock == "" {
		amount += take(&account.Stake)
		account.Matures, account.Delay, account.Penalty, account.Penalized = 0, 0, 0, 0
	}
	db.Save(account)
	send(c, amount)
	c.emit("CoinsWithdrawn", "amount", ugnot(amount))
}

// Spend moves an amount of the DAO's credit to an account's. It is for the DAO.
func Spend(cur realm, account, amount string) {
	c := begin(cur, "Spend")
	c.authorize("")
	c.target = readAccount(account)
	spent := readSpending(amount)
	if spent > c.forum.Treasury {
		refuse("the DAO has " + ugnot(c.forum.Treasury) + ", less than " + ugnot(spent))
	}

	forfeit(c, -spent)
	credit(c, c.target, spent)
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

// receive notes the coins sent with a call. They are ours only when a user
// calls directly: otherwise they went to the realm that the user called.
func (c *call) receive() {
	for _, coin := range unsafe.OriginSend() {
		if c.rule&authority.TakesCoins == 0 {
			refuse(c.function + " takes no coins, but got " + coin.String() + "; send none")
		}
		if coin.Denom != denom {
			refuse(c.function + " takes only ugnot, but got " + coin.String())
		}
		c.sent += coin.Amount
	}
}

// charge refuses the call unless exactly the amount came with it.
func (c *call) charge(amount int64) {
	switch {
	case c.sent == amount:
	case amount == 0:
		refuse(c.function + " takes no coins at present, but got " + ugnot(c.sent) + "; send none")
	default:
		refuse(c.function + " takes exactly " + ugnot(amount) + ", but got " + ugnot(c.sent) + "; send " + ugnot(amount) + " with a direct call")
	}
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
	if account == c.actor && c.rank == records.Guest {
		send(c, amount)
	} else {
		credit(c, account, amount)
	}
}

func credit(c *call, account address, amount int64) {
	if amount == 0 {
		return
	}
	// The DAO's coins follow the seat, and leave only by Spend.
	if account == c.forum.DAO {
		forfeit(c, amount)
		return
	}
	record := records.LoadAccount(db, account)
	record.Credit += amount
	db.Save(record)
	chain.Emit("CoinsCredited", "actor", string(c.actor), "account", string(account), "amount", ugnot(amount))
}

// forfeit adds to the DAO's credit.
func forfeit(c *call, amount int64) {
	if amount != 0 {
		c.forum.Treasury += amount
		db.Save(c.forum)
	}
}

func send(c *call, amount int64) {
	if amount != 0 {
		banker.NewBanker(banker.BankerTypeRealmSend, c.cur).SendCoins(c.cur.Address(), c.actor, chain.Coins{{Denom: denom, Amount: amount}})
	}
}

func balanceOf(account address) int64 {
	return banker.NewReadonlyBanker().GetCoin(account, denom)
}

func ugnot(amount int64) string {
	return decimal(uint64(amount)) + denom
}
