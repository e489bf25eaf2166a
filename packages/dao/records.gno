package dao

// The tables of a DAO.
const (
	proposalTable = iota + 1
	bodyTable
	ballotTable
	pendingTable
	listingTable
	tableCount = iota
)

// The tables of Members.
const (
	memberTable = iota + 1
	checkpointTable
	memberTableCount = iota
)

// proposalRecord is what a vote reads and writes, and what a list shows.
type proposalRecord struct {
	id, module  uint64
	proposer    address
	title, memo string

	// Fixed when it opens. An empty bar stands for the module's custom rule.
	bar                    string
	quorum                 int64
	revoting               bool
	snapshot               uint64
	total                  int64
	opened, earliest, ends int64
	parties                []string // members who have a part in the matter
	partiesVote            bool
	sole                   string // the name of its message, if it has one alone, of the realm's own

	yes, no, abstain, lastVote int64
	lasts                      int64 // it does not expire before this

	// Set once, by Execute or Close.
	finalStatus, void string
	ended             int64
	early             bool // by those of a later proposal, and its own has not been called
}

func (r *proposalRecord) Layout() (int, []any, []any) {
	return proposalTable, []any{"id", &r.id}, []any{
		"module", &r.module, "proposer", &r.proposer, "title", &r.title, "memo", &r.memo,
		"bar", &r.bar, "quorum", &r.quorum, "revoting", &r.revoting, "snapshot", &r.snapshot, "total", &r.total,
		"opened", &r.opened, "earliest", &r.earliest, "ends", &r.ends,
		"yes", &r.yes, "no", &r.no, "abstain", &r.abstain, "lastVote", &r.lastVote,
		"finalStatus", &r.finalStatus, "void", &r.void, "ended", &r.ended, "parties", &r.parties, "partiesVote", &r.partiesVote,
		"early", &r.early, "sole", &r.sole, "lasts", &r.lasts,
	}
}

// bodyRecord holds the long parts of a proposal, which never change.
type bodyRecord struct {
	id                    uint64
	description, messages string
}

func (r *bodyRecord) Layout() (int, []any, []any) {
	return bodyTable, []any{"id", &r.id}, []any{"description", &r.description, "messages", &r.messages}
}

type ballotRecord struct {
	proposal  uint64
	voter     address
	choice    uint64
	weight    int64
	rationale string
}

func (r *ballotRecord) Layout() (int, []any, []any) {
	return ballotTable, []any{"proposal", &r.proposal, "voter", &r.voter},
		[]any{"choice", &r.choice, "weight", &r.weight, "rationale", &r.rationale}
}

// pendingRecord marks a proposal that is neither executed nor closed.
type pendingRecord struct {
	id uint64
}

func (r *pendingRecord) Layout() (int, []any, []any) {
	return pendingTable, []any{"id", &r.id}, nil
}

// listingRecord lists a proposal under its module.
type listingRecord struct {
	module, id uint64
}

func (r *listingRecord) Layout() (int, []any, []any) {
	return listingTable, []any{"module", &r.module, "id", &r.id}, nil
}

type memberRecord struct {
	account address
	weight  int64
}

func (r *memberRecord) Layout() (int, []any, []any) {
	return memberTable, []any{"account", &r.account}, []any{"weight", &r.weight}
}

// checkpointRecord is an account's weight from one snapshot on.
type checkpointRecord struct {
	account  address
	snapshot uint64
	weight   int64
}

func (r *checkpointRecord) Layout() (int, []any, []any) {
	return checkpointTable, []any{"account", &r.account, "snapshot", &r.snapshot}, []any{"weight", &r.weight}
}
