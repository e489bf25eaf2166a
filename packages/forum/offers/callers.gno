package offers

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
)

// standIn holds an office in a rehearsal, and has no post or past of its own.
const standIn address = "staff"

// A Caller is whoever some of a page's forms are for.
type Caller struct {
	reader  *views.Reader
	account address
	forum   records.Forum // as the caller's rehearsals find it
}

func as(r *views.Reader, account address) Caller {
	if !sendsForms(r, account) {
		account = ""
	}
	return Caller{r, account, *r.Forum}
}

// Staff is the highest rank below the DAO that someone holds at the reader's place.
func Staff(r *views.Reader) Caller {
	by := Caller{r, standIn, *r.Forum}
	if HasLead(r) {
		by.forum.Lead = standIn
	} else if r.Place != nil {
		return as(r, r.Place.Community.Owner)
	}
	return by
}

// StaffOver is Staff for what a post's author cannot do to it, whatever their rank.
func StaffOver(r *views.Reader, post *views.Post) Caller {
	by := Staff(r)
	if by.account == post.Author {
		by.account = ""
	} else if post.Author == r.Forum.Lead && HasLead(r) {
		by.forum.Lead, by.forum.Deputy = post.Author, standIn
	}
	return by
}

// HasLead reports whether the forum has a lead who could send a form.
func HasLead(r *views.Reader) bool {
	return sendsForms(r, r.Forum.Lead)
}

// sendsForms is false for nobody, and for a DAO, which acts by proposals.
func sendsForms(r *views.Reader, account address) bool {
	return account != "" && account != r.Forum.DAO && account != r.Forum.Court && !records.LoadAccount(r.DB, account).Seated
}

// anyOfficer is for what turns on who the caller is, and not only on a rank.
func anyOfficer(r *views.Reader, function string, act func(*call.Call)) bool {
	for _, account := range []address{r.Forum.Lead, r.Forum.Deputy, r.Place.Community.Owner} {
		if as(r, account).can(function, act) {
			return true
		}
	}
	return false
}

// Author is that of a post.
func Author(r *views.Reader, post *views.Post) Caller {
	return as(r, post.Author)
}
