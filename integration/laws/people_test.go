package laws

import (
	"slices"
	"strings"

	"github.com/gnolang/gno/gnovm/pkg/gnolang"
	"github.com/gnolang/gno/tm2/pkg/crypto"
)

// person is an account, named for what it is when a history starts.
type person string

const (
	lead      person = "lead"
	deputy    person = "deputy"
	owner     person = "owner"
	admin     person = "admin"
	moderator person = "moderator"
	author    person = "author"
	neighbour person = "neighbour"
	stranger  person = "stranger"
	voter     person = "voter"
	judge     person = "judge"
	juror     person = "juror"

	// These two stand for whichever realm holds the seat, acting by a vote.
	dao   person = "dao"
	court person = "court"
)

var (
	trusted  = []person{"contributor1", "contributor2", "contributor3"}
	flaggers = append([]person{stranger, neighbour}, trusted...)
	staff    = []person{moderator, admin, owner, deputy, lead}
	everyone = slices.Concat(staff, flaggers, []person{author, voter, judge, juror})
)

func (p person) address() crypto.Address { return crypto.AddressFromPreimage([]byte(p)) }

// String is the address, as a call takes it.
func (p person) String() string { return p.address().String() }

func addressList(people []person) string {
	var addresses []string
	for _, who := range people {
		addresses = append(addresses, who.String())
	}
	return strings.Join(addresses, ",")
}

var personAt = func() map[string]person {
	byAddress := map[string]person{}
	for _, who := range everyone {
		byAddress[who.String()] = who
	}
	return byAddress
}()

func withNames(report string) string {
	for address, who := range personAt {
		report = strings.ReplaceAll(report, address, "@"+string(who))
	}
	return report
}

var ranks = []string{"guest", "contributor", "moderator", "admin", "owner", "deputy", "lead", "dao", "court"}

func rankNamed(name string) int { return slices.Index(ranks, strings.ToLower(name)) }

// rank is the highest that the pages give someone in the home community.
func (w *world) rank(who person) int {
	switch {
	case who == dao || who == court:
		return rankNamed(string(who))
	case who.String() == w.help().Lead:
		return rankNamed("lead")
	case who.String() == w.help().Deputy:
		return rankNamed("deputy")
	}
	for _, m := range w.withHomeShown().list(w.forum, "c/home/members").Members {
		switch {
		case m.Address != who.String():
		case len(m.CategoryIDs)+len(m.Permissions) > 0:
			return max(rankNamed(m.Role), rankNamed("moderator"))
		default:
			return rankNamed(m.Role)
		}
	}
	return rankNamed("guest")
}

// withHomeShown is a world in which to read roles, which a hidden community withholds.
func (w *world) withHomeShown() *world {
	if !read[struct{ Hidden bool }](w, w.forum, "c/home").Hidden {
		return w
	}
	shown, given := w.fork(), with{"categoryID": home, "hidden": "false"}
	shown.require(shown.enact(w.lead(), "SetCategoryHidden", given) || shown.enact(dao, "SetCategoryHidden", given), "the community can be shown")
	return shown
}

func (w *world) lead() person { return personAt[w.help().Lead] }

// seat is the realm that acts for dao or court.
func (w *world) seat(holder person) string {
	if holder == court {
		return w.help().Court
	}
	return w.help().DAO
}

func realmAddress(realm string) string { return gnolang.DerivePkgCryptoAddr(realm).String() }
