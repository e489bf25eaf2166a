package seat

import (
	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/dao/v0"
)

// The seats.
const (
	DAO   = "dao"
	Court = "court"
)

// caseModule is the module in which the forum opens its proposals.
const caseModule = 0

// Forum is the forum realm's path and its functions of the same names.
type Forum struct {
	Path           string
	Seat           func(seat string) (pkgPath string, term uint64)
	CheckMessage   func(name string, args ...string) (problem string)
	AwaitsProposal func(seat string, caseID uint64, proposalID int) bool
	SetSeat        func(_ realm, seat, pkgPath string)
	LinkProposal   func(_ realm, ruling string, targetID uint64, proposalID int) (caseID uint64)
	EndProposal    func(_ realm, caseID uint64, proposalID int, outcome string)

	// Without these two, a vote binds only once it is executed or closed.
	Docket   func(_ realm, message string, targetID uint64, proposalID int)
	Forecast func(_ realm, proposalID int, choice string, decidedAt int64, voters string)
	// NoteBallot keeps a vote from clearing a repost's source that its voters lacked.
	NoteBallot func(_ realm, proposalID int, voter, choice, recused string)
	// Earlier lets the holder end its votes on one subject in the order of decision.
	Earlier func(seat string, proposalID int) []int
	// Frozen lets the holder void the proposals that the forum would refuse for good.
	Frozen func() bool
	// Hindrance is for the DAO, not to offer a freeze or a payment that would be refused.
	Hindrance func(freezes bool, spends int64) string
	// Statement is for the court, to show an appeal's statement without storing it.
	Statement func(caseID, term uint64, proposalID int) string
	// Parties is for the court, to recuse whoever rules while it is voting.
	Parties func(caseID uint64) []address
}

// Config is what differs between the holders of the two seats.
type Config struct {
	Seat  string
	Forum Forum
	// Name and Carries are those of module 0, which decides cases.
	Name    string
	Carries []string
	// Messages are those for the forum, apart from SetSeat.
	Messages []Message
	// Emit and Resolve are as in dao.Config.
	Emit    func(event string, attributes ...string)
	Resolve func(name string) address
}

// Holder is a DAO that holds a seat, or may be given it.
type Holder struct {
	seat  string
	forum Forum
	dao   *dao.DAO
}

// New makes the DAO of the realm rlm, whose deployer is its one member.
func New(config Config, rlm realm) *Holder {
	h := &Holder{seat: config.Seat, forum: config.Forum}
	var handlers []dao.Handler
	for _, message := range append(config.Messages, h.setSeatMessage()) {
		handlers = append(handlers, h.handler(message))
	}
	h.dao = dao.New(dao.Config{
		Electorate: dao.NewMembers(rlm.Previous().Address()),
		Modules: []dao.Module{
			{Name: config.Name, Rules: dao.Rules{Tally: tally.Majority(33), VotingPeriod: 3 * dao.Day}, Messages: config.Carries},
			{Name: "Governance", Rules: dao.Rules{Tally: tally.Share(2, 3, 50), VotingPeriod: 7 * dao.Day}},
		},
		Handlers: handlers,
		Emit:     config.Emit,
		Resolve:  config.Resolve,
		Host:     h,
	}, rlm)
	return h
}

// DAO is the holder's DAO.
func (h *Holder) DAO() *dao.DAO { return h.dao }

// term is the number of the seat's present term, and whether it is this DAO's.
func (h *Holder) term() (term uint64, held bool) {
	holder, term := h.forum.Seat(h.seat)
	return term, holder == h.dao.Path()
}

func (h *Holder) requireForum(_ int, rlm realm) {
	if !rlm.IsCurrent() || rlm.Previous().PkgPath() != h.forum.Path {
		panic("dao: " + string(rlm.Previous().Address()) + " is not the forum; only " + h.forum.Path + " makes this call")
	}
}
