package records

// Verdicts of a case.
const (
	Live   = 0
	Upheld = 2
)

// What the court made of a ruling or of an appeal.
const (
	Unappealed = iota
	Pending
	Confirmed
	Reversed
	Unheard
)

// Case follows a post from its first flag or ruling to the settlement.
type Case struct {
	ID           uint64 `json:"id,omitempty"`
	PostID       uint64 `json:"postId,omitempty"`
	CommunityID  uint64 `json:"communityId,omitempty"`
	Author       string `json:"author,omitempty"`
	OpenedAt     uint64 `json:"openedAt,omitempty"`
	LapsesAt     uint64 `json:"lapsesAt,omitempty"`
	Version      uint64 `json:"version,omitempty"`
	TitleVersion uint64 `json:"titleVersion,omitempty"`
	Revision     uint64 `json:"revision,omitempty"`
	Flags        uint64 `json:"flags,omitempty"`
	Score        uint64 `json:"score,omitempty"`
	Rulings      uint64 `json:"rulings,omitempty"`
	RulingID     uint64 `json:"rulingId,omitempty"`
	Appeals      uint64 `json:"appeals,omitempty"`
	Verdict      uint64 `json:"verdict,omitempty"`
	SettledFlags uint64 `json:"settledFlags,omitempty"`
}

// Flag is one account's complaint.
type Flag struct {
	CaseID  uint64 `json:"caseId,omitempty"`
	Number  uint64 `json:"number,omitempty"`
	Flagger string `json:"flagger,omitempty"`
	Time    uint64 `json:"time,omitempty"`
	Weight  uint64 `json:"weight,omitempty"`
	Reason  string `json:"reason,omitempty"`
}

// Ruling hides, removes or clears a post.
type Ruling struct {
	ID          uint64 `json:"id,omitempty"`
	PostID      uint64 `json:"postId,omitempty"`
	CaseID      uint64 `json:"caseId,omitempty"`
	Sanction    uint64 `json:"sanction,omitempty"`
	Rank        uint64 `json:"rank,omitempty"`
	Revision    uint64 `json:"revision,omitempty"`
	Time        uint64 `json:"time,omitempty"`
	By          string `json:"by,omitempty"`
	PanelID     uint64 `json:"panelId,omitempty"`
	LogID       uint64 `json:"logId,omitempty"`
	AppealUntil uint64 `json:"appealUntil,omitempty"`
	Hearing     uint64 `json:"hearing,omitempty"`
}

// Panel is those who voted for a ruling of the DAO.
type Panel struct {
	ID        uint64   `json:"id,omitempty"`
	Time      uint64   `json:"time,omitempty"`
	Voters    []string `json:"voters,omitempty"`
	LiveCases uint64   `json:"liveCases,omitempty"`
}

// Ruler is an account, or else a panel, that has ruled in a case.
type Ruler struct {
	CaseID  uint64   `json:"caseId,omitempty"`
	Account string   `json:"account,omitempty"`
	PanelID uint64   `json:"panelId,omitempty"`
	Rulings []uint64 `json:"rulings,omitempty"`
}

// Appeal puts rulings to the court.
type Appeal struct {
	CaseID       uint64   `json:"caseId,omitempty"`
	Number       uint64   `json:"number,omitempty"`
	RulingIDs    []uint64 `json:"rulingIds,omitempty"`
	Version      uint64   `json:"version,omitempty"`
	TitleVersion uint64   `json:"titleVersion,omitempty"`
	Revision     uint64   `json:"revision,omitempty"`
	ProposalID   uint64   `json:"proposalId,omitempty"`
	Hearing      uint64   `json:"hearing,omitempty"`
}

// Entry is one of the log.
type Entry struct {
	ID          uint64   `json:"id,omitempty"`
	Time        uint64   `json:"time,omitempty"`
	Actor       string   `json:"actor,omitempty"`
	Rank        uint64   `json:"rank,omitempty"`
	Event       string   `json:"event,omitempty"`
	CommunityID uint64   `json:"communityId,omitempty"`
	CategoryID  uint64   `json:"categoryId,omitempty"`
	ThreadID    uint64   `json:"threadId,omitempty"`
	PostID      uint64   `json:"postId,omitempty"`
	CaseID      uint64   `json:"caseId,omitempty"`
	Account     string   `json:"account,omitempty"`
	Reason      string   `json:"reason,omitempty"`
	Details     []string `json:"details,omitempty"`
}
