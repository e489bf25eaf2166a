package offers

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/store/v0"
)

// anyStaff has no post or past of its own, and the lead's rank if anyone has.
const anyStaff address = "staff"

// A Caller is whoever some of a page's forms are for.
type Caller struct {
	reader  *views.Reader
	account address
}

// Staff is the highest rank below the DAO that someone holds at the reader's place.
func Staff(r *views.Reader) Caller {
	if !HasLead(r) && r.Place != nil {
		return Caller{r, r.Place.Community.Owner}
	}
	return Caller{r, anyStaff}
}

// HasLead reports whether the forum has a lead who could send a form.
func HasLead(r *views.Reader) bool {
	return sendsForms(r, r.Forum.Lead)
}

// sendsForms is false for nobody, and for a DAO, which acts by proposals.
func sendsForms(r *views.Reader, account address) bool {
	return account != "" && account != r.Forum.DAO && account != r.Forum.Court
}

// anyOfficer is for what turns on who the caller is, and not only on a rank.
func anyOfficer(r *views.Reader, function string, act func(*call.Call)) bool {
	for _, account := range []address{r.Forum.Lead, r.Forum.Deputy, r.Place.Community.Owner} {
		if (Caller{r, account}).can(function, act) {
			return true
		}
	}
	return false
}

// Author is that of a post.
func Author(r *views.Reader, post *views.Post) Caller {
	return Caller{r, post.Author}
}

func (by Caller) can(function string, act func(*call.Call)) (accepted bool) {
	forum := *by.reader.Forum
	if !sendsForms(by.reader, by.account) {
		return false
	}
	if by.account == anyStaff && HasLead(by.reader) {
		forum.Lead = anyStaff
	}
	defer func() {
		if thrown := recover(); thrown != nil {
			if refusal, _ := thrown.(string); !strings.HasPrefix(refusal, call.RefusalPrefix) {
				panic(thrown)
			}
		}
	}()
	return store.Rehearse(by.reader.DB, func(view store.DB) {
		c := &call.Call{
			DB: view, Forum: &forum, Now: by.reader.Now, Actor: by.account,
			Announce:    func(string, []string) {},
			FindAccount: func(typed string) address { return address(typed) },
			// The caller can get coins or a name before sending the form.
			Balance:  func(address, string) int64 { return 1<<63 - 1 },
			Username: func(account address) string { return string(account) },
		}
		c.Admit(function, true)
		act(c)
	})
}

// other is a text that differs from the given one.
func other(text string) string {
	if text == "a" {
		return "b"
	}
	return "a"
}
