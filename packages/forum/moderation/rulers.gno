package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/communities/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// addRuler makes the caller, or else a panel, a party to a case until it ends.
func addRuler(c *call.Call, k *cases.Case, panelID uint64) {
	ruler := &cases.Ruler{Case: k.ID, Panel: panelID}
	if panelID == 0 {
		ruler.Account = c.Actor
	}
	count := func(keyParts int) uint64 {
		from, to := store.Span(c.DB, ruler, keyParts)
		return to - from
	}
	if c.DB.Load(ruler) || count(1) >= limits.Rulers || (panelID != 0 && count(2) >= limits.Panels) {
		return
	}
	ruler.Rulings = []uint64{k.Rulings}
	c.DB.Save(ruler)
	lockRuler(c, k, ruler, true)
}

// lockRuler locks a ruler's stake for a case, or frees it. A panel's voters are
// locked once, by its first case, and freed by its last.
func lockRuler(c *call.Call, k *cases.Case, ruler *cases.Ruler, locked bool) {
	panel := &cases.Panel{ID: ruler.Panel}
	if !c.DB.Load(panel) {
		setLock(c, ruler.Lock(k), locked)
		return
	}
	wasLive := panel.Live > 0
	panel.Live = step(panel.Live, locked)
	c.DB.Save(panel)
	if wasLive != (panel.Live > 0) {
		for _, lock := range panel.Locks() {
			setLock(c, lock, locked)
		}
	}
}

func setLock(c *call.Call, lock *cases.Lock, locked bool) {
	account := records.LoadAccount(c.DB, lock.Account)
	account.LiveCases = step(account.LiveCases, locked)
	c.DB.Save(account)
	if locked {
		c.DB.Save(lock)
	} else {
		c.DB.Delete(lock)
	}
}

func step(count uint64, up bool) uint64 {
	if up {
		return count + 1
	}
	return count - 1
}

// A roll is a list of accounts with no repeats.
type roll struct {
	accounts []address
	listed   map[string]bool
}

func (r *roll) add(accounts []string) {
	if r.listed == nil {
		r.listed = map[string]bool{}
	}
	for _, account := range accounts {
		if !r.listed[account] {
			r.accounts, r.listed[account] = append(r.accounts, address(account)), true
		}
	}
}

func Parties(c *call.Call, caseID uint64) (accounts []address) {
	if !c.DB.Load(&cases.Case{ID: caseID}) {
		return nil
	}
	k, parties := loadCase(c, caseID), &roll{}
	parties.add([]string{string(k.Author)})
	// The list of rulers can be full, so those whose rulings are at issue come first.
	for _, ruling := range atIssue(c, k) {
		parties.add(cases.Accounts(c.DB, ruling.By, ruling.Panel))
	}
	for _, ruler := range cases.Rulers(c.DB, caseID) {
		parties.add(cases.Accounts(c.DB, ruler.Account, ruler.Panel))
	}
	for _, vote := range cases.TakeDowns(c.DB, c.Forum, k.Post, c.Now) {
		parties.add(vote.Voters)
	}
	return parties.accounts
}

// atIssue are the rulings of a case that are in force or under appeal, with those that they replaced.
func atIssue(c *call.Call, k *cases.Case) []*cases.Ruling {
	rulings := cases.LoadFile(c.DB, c.Forum, c.Post).Sanctions(k)
	for _, appeal := range cases.LoadAppeals(c.DB, k.ID, k.Pending...) {
		rulings = append(rulings, cases.LoadRulings(c.DB, appeal.Rulings...)...)
	}
	for _, ruling := range rulings {
		rulings = append(rulings, cases.LoadRulings(c.DB, ruling.Replaces...)...)
	}
	return rulings
}

// strikeMakers strikes each maker of some rulings once. The penalty has a claim
// on a stake from the same time as the lock has, so withdrawing cannot change it.
func strikeMakers(c *call.Call, k *cases.Case, rulings []*cases.Ruling) {
	makers, since := &roll{}, map[address]uint64{}
	for _, ruling := range rulings {
		panel := &cases.Panel{ID: ruling.Panel}
		if !c.DB.Load(panel) {
			panel.Time, panel.Voters = k.Time, []string{string(ruling.By)}
		}
		makers.add(panel.Voters)
		for _, maker := range panel.Voters {
			if earlier, listed := since[address(maker)]; !listed || panel.Time < earlier {
				since[address(maker)] = panel.Time
			}
		}
	}
	for _, maker := range makers.accounts {
		strike(c, k, maker, since[maker])
	}
}

// strike gives a strike to an account whose ruling the court overturned, and
// pays its penalty to the author.
func strike(c *call.Call, k *cases.Case, ruler address, since uint64) {
	var penalty int64
	account := records.LoadAccount(c.DB, ruler)
	if cases.AtStake(account, since) {
		penalty = coins.TakeUpTo(&account.Stake, account.Penalty)
	}
	account.Penalized += penalty
	account.Strikes++
	c.DB.Save(account)
	coins.Credit(c, k.Author, penalty)

	member := records.LoadMember(c.DB, ruler, k.Community)
	member.Strikes++
	c.Target = ruler
	c.Report("StrikeGiven", "", "penalty", call.Ugnot(penalty))
	if member.Strikes >= limits.Strikes && communities.Depose(c, member) {
		c.Report("ModeratorDeposed", "")
	}
	membership.SaveMember(c.DB, member)
	c.Target = ""
}
