package caseviews

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// A Dossier is a case as its own page shows it, and as the DAOs are shown it.
type Dossier struct {
	*Case
	Wait string // why Settle would be refused

	Ruling   *Ruling   // that readers are told of; nil if there has been none
	Rank     uint64    // the highest of its rulings that stand, or else of those that stood last
	Standing []*Ruling // every ruling that hides or removes the post, from any case

	// What was flagged.
	Withheld    string
	Shown       cases.Snapshot // the flagged one, or under a plea that of ?version=
	Versions    uint64         // how many ?version= can name
	Title, Text string
	Files       []*texts.Attachment
	MoreFiles   bool // archived ones, for ?show=1
	Poll        *opinions.Poll

	// What the court or the DAO is asked to restore, while it is.
	Pleaded                     bool
	Hearing                     *cases.Appeal // the one that ?appeal= names, or else the latest
	Rivalled                    bool          // another vote may yet change the rulings that it leaves
	Contested                   cases.Snapshot
	AppealedTitle, AppealedText string // if that is a later revision
	AppealDeposit               int64
}

// A Ruling is one with its reason.
type Ruling struct {
	*cases.Ruling
	Reason string
	Lifted bool // it would be, if the appeal that is heard passed
}

// Open is the dossier of the route's case.
func Open(r *views.Reader) *Dossier {
	record := caseRecord(r, r.ID)
	if !r.Silenced(record.Community) {
		r.Own = r.Record(record.Post).Thread
	}
	d := dossier(r, record)
	r.Place, r.Thread = d.On.In.Place, d.On.In
	return d
}

// Disputed is the dossier of a post's live case if voters need more than the
// post: it has changed since it was flagged, or they are asked to restore it.
// An appeal on an older version is the court's affair, and is left out.
func Disputed(r *views.Reader, post *views.Post) *Dossier {
	if k := cases.LiveCase(r.DB, post.Post); k != nil && !r.Silenced(k.Community) && (post.Withheld != "" || k.Flagged.Revision != post.Revision) {
		if d := dossier(r, k); d.Withheld == "" && (post.Withheld == "" || !d.Pleaded || d.Contested.Revision == post.Revision) {
			return d
		}
	}
	return nil
}

func dossier(r *views.Reader, record *cases.Case) *Dossier {
	d, f := &Dossier{Case: summary(r, record)}, cases.LoadFile(r.DB, r.Forum, r.Record(record.Post))
	switch {
	case record.Done():
		d.Wait = "it is settled"
	case r.Forum.Frozen && !f.HoldsDeposits(record):
		d.Wait = "the forum is frozen"
	case !r.Forum.Frozen && record.Live():
		d.Wait = f.Wait(r.DB, r.Forum, r.Now)
	}
	for _, appeal := range f.Appeals {
		if appeal.Case != record.ID {
			continue
		}
		d.AppealDeposit += appeal.Deposit
		if asked := r.Route.Get("appeal"); appeal.InCourt(r.Forum) && (asked == "" || asked == ui.Number(appeal.Proposal)) {
			d.Hearing = appeal
		}
	}
	d.Rivalled = d.Hearing != nil && hasSeveralVotes(r, f)
	addRulings(r, d, f)
	addEvidence(r, d, f)
	return d
}

// hasSeveralVotes is for a post under appeal.
func hasSeveralVotes(r *views.Reader, f *cases.File) bool {
	for _, motion := range f.Motions {
		if motion.Ask == cases.Against || motion.Ask == cases.For {
			return true
		}
	}
	return len(f.InCourt(r.Forum)) > 1
}

func addRulings(r *views.Reader, d *Dossier, f *cases.File) {
	withReason := func(ruling *cases.Ruling) *Ruling {
		return &Ruling{ruling, r.Entry(ruling.Entry).Reason, d.Hearing != nil && d.Hearing.Lifts(r.DB, ruling)}
	}
	for _, ruling := range f.Rulings {
		if ruling.Sanction != records.Visible {
			d.Standing = append(d.Standing, withReason(ruling))
		}
	}
	own := (&cases.File{Post: f.Post, Rulings: f.Sanctions(d.Case.Case)}).Standing()
	if own.Ruling == nil && d.Rulings > 0 {
		own.Ruling = cases.LoadRulings(r.DB, d.Case.Ruling)[0]
		own.Rank = d.Case.Rank
	}
	if own.Ruling != nil {
		d.Ruling, d.Rank = withReason(own.Ruling), own.Rank
	}
}

// addEvidence fills in what was flagged. Those who are asked to restore a post
// must see it whatever has become of it; everyone else sees it as they would the
// post. In a hidden community they have to ask, on the case's own page.
func addEvidence(r *views.Reader, d *Dossier, f *cases.File) {
	post, thread := f.Post, &records.Thread{ID: f.Post.Thread}
	r.DB.Load(thread)
	d.Shown = d.Flagged
	contested, pleaded := inQuestion(r, d, f, thread)
	d.Pleaded = pleaded && d.Live()
	if pleaded = d.Pleaded && (r.Show || !r.Silenced(d.Community)); pleaded {
		d.Contested = contested
		openToVoters(r, d, thread, post)
	} else if d.Withheld = r.Withheld(post, r.ThreadByID(post.Thread), true); d.Withheld != "" {
		return
	}

	d.Title, d.Text = words(r, thread, post, d.Shown)
	d.Files = r.Files(post.ID, r.Show || pleaded)
	d.MoreFiles = len(d.Files) < len(r.Files(post.ID, true))
	if poll := (&opinions.Poll{Thread: thread.ID}); d.Flagged.Title != 0 && r.DB.Load(poll) {
		d.Poll = poll
	}
}

// inQuestion is the version that the reader may be voting on: that of the appeal
// which ?appeal= names, or else the one that the DAO is shown.
func inQuestion(r *views.Reader, d *Dossier, f *cases.File, thread *records.Thread) (at cases.Snapshot, pleaded bool) {
	switch {
	case r.Route.Get("appeal") == "":
		return f.Contested(r.Forum, thread)
	case d.Hearing == nil:
		return at, false
	}
	return d.Hearing.Contested, true
}

// openToVoters adds what restoring a post would show: the version in question,
// and with ?version= any other. What is no version's number gives the flagged one.
func openToVoters(r *views.Reader, d *Dossier, thread *records.Thread, post *records.Post) {
	if d.Contested != d.Flagged {
		d.AppealedTitle, d.AppealedText = words(r, thread, post, d.Contested)
	}
	if d.Versions = d.Contested.Version; d.Contested.Title > d.Versions {
		d.Versions = d.Contested.Title
	}
	if number := ui.ParseNumber(r.Route.Get("version")); number >= 1 && number <= d.Versions {
		d.Shown = cases.Snapshot{Version: lower(number, d.Contested.Version), Title: lower(number, d.Contested.Title)}
	}
}

func words(r *views.Reader, thread *records.Thread, post *records.Post, at cases.Snapshot) (title, text string) {
	if at.Title != 0 {
		title = texts.TitleOf(r.DB, thread, at.Title)
	}
	return title, texts.LoadVersion(r.DB, post, at.Version).Text
}

// Statement is what the author told the court in a case's appeal, or nil.
func Statement(r *views.Reader, k *cases.Case, appeal *cases.Appeal) *cases.Statement {
	statement := &cases.Statement{Post: k.Post, Case: k.ID, Appeal: appeal.Number}
	if !r.DB.Load(statement) || (r.Silenced(k.Community) && !(r.Show && appeal.InCourt(r.Forum))) {
		return nil
	}
	return statement
}

// CourtStatement is the text of the statement in a proposal of the court.
func CourtStatement(r *views.Reader, caseID, term, proposalID uint64) string {
	k := caseRecord(r, caseID)
	for number := k.Appeals; number > views.Back(0, k.Appeals, limits.Statements); number-- {
		if appeal := cases.LoadAppeals(r.DB, caseID, number)[0]; appeal.Term == term && appeal.Proposal == proposalID {
			if statement := Statement(r, k, appeal); statement != nil {
				return statement.Text
			}
		}
	}
	return ""
}

func lower(a, b uint64) uint64 {
	if a < b {
		return a
	}
	return b
}
