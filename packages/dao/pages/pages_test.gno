package pages

import (
	"strings"
	"testing"

	"gno.land/p/gnoforum/dao/api/v0"
	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/p/nt/testutils/v0"
	"gno.land/p/nt/uassert/v0"
)

const markup = `[x](https://example.org) ![y](z) | **b** <gno-form>`

// everyone gives any account one vote of a hundred.
type everyone struct{}

func (everyone) Snapshot() (uint64, int64)    { return 0, 100 }
func (everyone) Weight(address, uint64) int64 { return 1 }

func newSite(electorate dao.Electorate, rlm realm) (site Site) {
	as(0, rlm, func(cur realm) {
		site = Site{Title: "Club", DAO: dao.New(dao.Config{
			Electorate: electorate,
			Modules:    []dao.Module{{Name: markup, Rules: dao.Rules{Tally: tally.Majority(50), VotingPeriod: dao.Day}}},
			Handlers: []dao.Handler{{
				Name: "Say", Summary: markup, Fields: []dao.Field{{Key: "text", Label: `"` + markup}},
				Check:   func(call dao.Call) (string, error) { return call.Args["text"], nil },
				Execute: func(dao.Call, realm) error { return nil },
			}},
			Emit: func(string, ...string) {},
		}, cur)}
	})
	return site
}

func account(n int) address {
	return testutils.TestAddress(ui.Number(uint64(n)))
}

func as(n int, rlm realm, call func(realm)) {
	func(cur realm) {
		testing.SetRealm(testing.NewUserRealm(account(n)))
		call(cross(cur))
	}(cross(rlm))
}

func say(text string) dao.Draft {
	return dao.Draft{Messages: []dao.Message{{Type: "Say", Args: dao.Args{"text": text}}}}
}

func shows(t *testing.T, page, want string) {
	t.Helper()
	uassert.True(t, strings.Contains(page, want), "want "+want+" in\n"+page)
}

func lacks(t *testing.T, page, unwanted string) {
	t.Helper()
	uassert.False(t, strings.Contains(page, unwanted), "do not want "+unwanted+" in\n"+page)
}

func TestTypedTextStaysText(cur realm, t *testing.T) {
	site := newSite(everyone{}, cur)
	site.Name = func(address) string { return markup }
	draft := say(markup)
	draft.Description = markup + "\n\n    # " + markup
	as(0, cur, func(cur realm) { site.DAO.Vote(site.DAO.Propose(0, draft, cur), dao.No, "a\n"+markup, cur) })

	for _, path := range []string{"", "pending", "proposal/0", "help", markup, "proposal/[x](y) <gno-form>"} {
		page := site.Render(path)
		lacks(t, page, "[x](")
		lacks(t, page, "<gno-form>")
	}
	// The title, proposer, module, two lines of description, words, value, voter and rationale.
	uassert.Equal(t, 9, strings.Count(site.Render("proposal/0"), ui.Text(markup)))
	shows(t, site.Render("propose"), `placeholder="`+ui.Attribute(`"`+markup)+`"`)
}

func TestNoPathPanicsInMarkdownOrJSON(cur realm, t *testing.T) {
	site := newSite(dao.NewMembers(account(0)), cur)
	for proposals := 0; proposals < 2; proposals++ {
		for _, path := range []string{
			"", "/", "?", "pending", "members", "propose", "help", "proposal", "proposal/0", "proposal/1", "proposal/-1",
			"proposal/99999999999999999999", "proposal/0/x", "members/x", "\xff\x00%",
		} {
			for _, query := range []string{"", "?page=0", "?page=-1", "?page=abc", "?page=99999999999999999999"} {
				uassert.True(t, strings.HasPrefix(site.Render(path+query), "# "), path+query)
				_, err := json.Members(json.Raw(api.API{DAO: site.DAO}.Route(path + query)))
				uassert.NoError(t, err, path+query)
			}
		}
		as(0, cur, func(cur realm) { site.DAO.Propose(0, say("x"), cur) })
	}
	shows(t, site.Render("proposal/2"), "There is no proposal 2.")
}

func TestAPageOffersOnlyWhatCanBeDone(cur realm, t *testing.T) {
	site := newSite(dao.NewMembers(account(0)), cur)
	lacks(t, site.Render("propose")+site.Render("members"), "ProposeDeleteMember")
	offers := func(path string) (actions string) {
		page := site.Render(path)
		for _, action := range []string{`exec="Vote"`, "func=Execute", "func=Close"} {
			if strings.Contains(page, action) {
				actions += action
			}
		}
		return actions
	}
	as(0, cur, func(cur realm) {
		d := site.DAO
		passing, failing := d.Propose(0, say("x"), cur), d.Propose(0, say("y"), cur)
		uassert.Equal(t, `exec="Vote"`, offers("proposal/0"))
		d.Vote(passing, dao.Yes, "", cur)
		d.Vote(failing, dao.No, "", cur)
		uassert.Equal(t, "func=Execute", offers("proposal/0"))
		uassert.Equal(t, "func=Close", offers("proposal/1"))
		d.Execute(0, passing, cur)
		d.Close(0, failing, cur)
		uassert.Equal(t, "", offers("proposal/0")+offers("proposal/1")+offers(""))
	})
}

func TestOutlookAndBallotPages(cur realm, t *testing.T) {
	site := newSite(everyone{}, cur)
	as(0, cur, func(cur realm) { site.DAO.Propose(0, say("x"), cur) })
	shows(t, site.Render("proposal/0"), "> Nobody has voted yet. Voting ends in 1d")
	for n := 0; n < 13; n++ {
		as(n, cur, func(cur realm) { site.DAO.Vote(0, dao.Yes, "", cur) })
	}
	shows(t, site.Render("proposal/0"), "needs a yes weight of 37, of the 87 that")
	uassert.Equal(t, 10, strings.Count(site.Render("proposal/0"), "- **yes**"))
	uassert.Equal(t, 3, strings.Count(site.Render("proposal/0?page=2"), "- **yes**"))

	testing.SkipHeights(dao.Day / 5)
	shows(t, site.Render("proposal/0"), "Too few voted")
}

func TestListPages(cur realm, t *testing.T) {
	site := newSite(everyone{}, cur)
	for n := 0; n < 21; n++ {
		as(0, cur, func(cur realm) { site.DAO.Propose(0, say("x"), cur) })
	}
	uassert.Equal(t, 20, strings.Count(site.Render(""), ":proposal/"))
	shows(t, site.Render("?page=2"), ":proposal/0)")
	shows(t, site.Render("pending?page=2"), ":proposal/20)")
}
