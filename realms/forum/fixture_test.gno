package forum

import (
	"chain"
	"chain/banker"
	"strconv"
	"strings"
	"testing"
	"time"

	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/nt/testutils/v0"
	"gno.land/p/nt/urequire/v0"
)

// town is what most tests start from: community 1 with the categories 2 (its
// child), 3 (under 2) and 4 (beside 2); and in 1, thread 1 with the posts 1 and 2.
const town = `
	dao RegisterSeat | dao
	court RegisterSeat | court
	lead SetSeat | court | gno.land/r/test/court
	lead SetSeat | dao | gno.land/r/test/dao
	lead SetDeputy | <deputy>
	owner CreateCommunity | town | Town | | open => 1
	owner SetRole | 1 | <admin> | admin
	admin SetRole | 1 | <moderator> | moderator
	moderator SetRole | 1 | <contributor> | contributor
	admin CreateCategory | 1 | Child | => 2
	admin CreateCategory | 2 | Grandchild | => 3
	admin CreateCategory | 1 | Sibling | => 4
	author CreateThread | 1 | Firsttitle | Openingtext => 1
	author CreatePost | 1 | 0 | Replytext => 2
`

var (
	// Each forum has accounts of its own, so that their wallets start empty.
	generation int
	addresses  map[string]address
	startFunds int64

	// The stand-in for both seats' holders.
	proposals        int
	outcomes         map[string]string
	isFull, reenters bool
)

// start plays a script on a new forum.
func start(cur realm, t *testing.T, script string) {
	t.Helper()
	generation++
	addresses = map[string]address{}
	reset(false)
	play(cur, t, script)
}

func reset(closed bool) {
	proposals, outcomes, isFull, reenters = 0, map[string]string{}, false, false
	db, queue, startFunds = store.New(tables.Count), flagsindex.NewFlagsIndex(), funds()
	forum, inForce := settings.Defaults()
	forum.Lead, forum.Importing = addressOf("lead"), closed
	db.Save(forum)
	db.Save(inForce)
}

func realmOf(who string) string {
	if who == "dao" || who == "court" || strings.HasPrefix(who, "realm") {
		return "gno.land/r/test/" + who
	}
	return ""
}

func addressOf(who string) address {
	if path := realmOf(who); path != "" {
		return chain.PackageAddress(path)
	}
	if addresses[who] == "" {
		addresses[who] = testutils.TestAddress(who + "-" + strconv.Itoa(generation))
	}
	return addresses[who]
}

func openStub(cur realm, caseID uint64, message string, targetID uint64, text string) (int, int64) {
	if reenters {
		CreateCommunity(cross(cur), "sneaky", "Sneaky", "", "open")
	}
	if isFull {
		return -1, 0
	}
	proposals++
	return proposals - 1, time.Now().Unix() + 3*86400
}

func outcomeStub(cur realm, proposalID int) string {
	if outcome := outcomes[strconv.Itoa(proposalID)]; outcome != "" {
		return outcome
	}
	return "live"
}

func funds() int64 {
	return banker.NewReadonlyBanker().GetCoin(chain.PackageAddress(realmPath), denom)
}

func rows(table int) []store.Row {
	return store.Rows(db, table, 0, db.Len(table))
}

// checkBooks holds the balance to what is owed, and each thread's counters to
// a recount.
func checkBooks(t *testing.T) {
	t.Helper()
	owed := newCall().Forum.Treasury
	counts := map[uint64][4]uint64{}
	for _, row := range rows(tables.Post) {
		post := &records.Post{}
		store.Decode(row, post)
		count := counts[post.Thread]
		count[post.Status()]++
		counts[post.Thread], owed = count, owed+post.Deposit
	}
	for _, row := range rows(tables.Thread) {
		thread := &records.Thread{}
		store.Decode(row, thread)
		count := counts[thread.ID]
		urequire.Equal(t, count[records.Visible], thread.Visible, "visible posts")
		urequire.Equal(t, count[records.Hidden]+count[records.Removed], thread.Moderated, "moderated posts")
		owed += thread.Deposit
	}
	for _, row := range rows(tables.Account) {
		account := &records.Account{}
		store.Decode(row, account)
		owed += account.Credit + account.Stake
		from, _ := store.Span(db, &cases.Lock{Account: account.Address}, 1)
		_, to := store.Span(db, &cases.Lock{Account: account.Address, Part: cases.Voted}, 2)
		urequire.Equal(t, to-from, account.LiveCases, "live cases")
	}
	for _, row := range rows(tables.Case) {
		k := &cases.Case{}
		store.Decode(row, k)
		for _, appeal := range cases.LoadAppeals(db, k.ID, k.Pending...) {
			owed += appeal.Deposit
		}
		for _, flag := range cases.Flags(db, k, 0, k.Flags) {
			owed += flag.Deposit
		}
	}
	urequire.Equal(t, owed, funds()-startFunds, "the balance")
}

// routes are all the pages of a small forum, as a reader first meets them.
func routes() []string {
	all := []string{"", "flags", "case", "log", "stats", "help", "search?q=t", "user/" + string(addressOf("author")) + "/inbox", "user/" + string(addressOf("author")), "user/" + string(addressOf("guest")) + "/feed"}
	each := func(section string, table int, tabs ...string) {
		for id := 1; id <= int(db.Len(table)); id++ {
			for _, tab := range tabs {
				all = append(all, section+"/"+strconv.Itoa(id)+tab)
			}
		}
	}
	each("category", tables.Category, "", "/new", "/manage")
	each("thread", tables.Thread, "", "/voters")
	each("post", tables.Post, "", "/history", "/reply", "/edit", "/flag", "/moderate")
	each("case", tables.Case, "", "/log")
	for _, tab := range []string{"", "/flags", "/log", "/members", "/muted", "/settings", "/requests"} {
		all = append(all, "c/town"+tab)
	}
	return all
}

// findAnywhere takes words, and a query to add to each route after a "?".
func findAnywhere(wordsAndQuery string) string {
	words, query, _ := strings.Cut(wordsAndQuery, "?")
	for _, route := range routes() {
		if strings.Contains(route, "?") {
			route += "&" + query
		} else {
			route += "?" + query
		}
		shown := Render(route) + JSON(route)
		for _, word := range strings.Fields(words) {
			if contains(shown, word) {
				return word + " is at " + route
			}
		}
	}
	return ""
}

// contains is strings.Contains at a tenth of the time, for an ASCII word.
func contains(text, word string) bool {
	first, last := rune(word[0]), len(text)-len(word)
	for at, r := range text {
		if r == first && at <= last && text[at:at+len(word)] == word {
			return true
		}
	}
	return false
}
