package forum

import "gno.land/p/gnoforum/forum/coins/v0"

// Withdraw sends the caller its credit, and its stake if that has matured and
// no live case locks it.
func Withdraw(cur realm) {
	coins.Withdraw(begin(cur, "Withdraw"))
}

// Spend moves an amount of the DAO's credit to an account's. It is for the DAO.
func Spend(cur realm, account, amount string) {
	coins.Spend(begin(cur, "Spend"), account, amount)
}

// Stake adds the coins sent to the caller's stake, under the delay and the
// penalty now in force. It cancels an Unstake.
func Stake(cur realm) {
	coins.Stake(begin(cur, "Stake"))
}

// Unstake starts the delay after which Withdraw pays the caller's stake. The
// stake qualifies for nothing from now on.
func Unstake(cur realm) {
	coins.Unstake(begin(cur, "Unstake"))
}

// Tip credits the coins sent to the reward share that the post was written
// under, and the rest to its author.
func Tip(cur realm, postID uint64) {
	coins.Tip(begin(cur, "Tip"), postID)
}

// SetRewardShare says who shares in the tips of posts written from now on, as
// "account:percent, …". A blank clears it.
func SetRewardShare(cur realm, communityID uint64, shares string) {
	coins.SetRewardShare(begin(cur, "SetRewardShare"), communityID, shares)
}
