package records

// Kinds of community.
const (
	Open   = 0
	Closed = 2
)

// Forum is the one record of section "forum".
type Forum struct {
	MaxThreadsInCategory uint64 `json:"maxThreadsInCategory,omitempty"`
	MaxPostsInThread     uint64 `json:"maxPostsInThread,omitempty"`
}

// Settings is the one record of section "settings".
type Settings struct {
	HideFlags      uint64 `json:"hideFlags,omitempty"`
	ProposeScore   uint64 `json:"proposeScore,omitempty"`
	FlagsPerDay    uint64 `json:"flagsPerDay,omitempty"`
	AppealWindow   uint64 `json:"appealWindow,omitempty"`
	UnstakeDelay   uint64 `json:"unstakeDelay,omitempty"`
	PostLifetime   uint64 `json:"postLifetime,omitempty"`
	CaseLifetime   uint64 `json:"caseLifetime,omitempty"`
	MaxCommunities uint64 `json:"maxCommunities,omitempty"`
}

// Account is what the whole forum knows of an address.
type Account struct {
	Address      string `json:"address,omitempty"`
	Posts        uint64 `json:"posts,omitempty"`
	LastPostID   uint64 `json:"lastPostId,omitempty"`
	Actions      uint64 `json:"actions,omitempty"`
	LastActionAt uint64 `json:"lastActionAt,omitempty"`
	LiveCases    uint64 `json:"liveCases,omitempty"`
	Seated       bool   `json:"seated,omitempty"`
}

// Category is a community, or a category in one.
type Category struct {
	ID           uint64 `json:"id,omitempty"`
	CommunityID  uint64 `json:"communityId,omitempty"`
	Title        string `json:"title,omitempty"`
	CreatedAt    uint64 `json:"createdAt,omitempty"`
	ArchivedRank uint64 `json:"archivedRank,omitempty"`
	Slug         string `json:"slug,omitempty"`
	Owner        string `json:"owner,omitempty"`
	Kind         uint64 `json:"kind,omitempty"`
	MinBalance   uint64 `json:"minBalance,omitempty"`
	LastThreadID uint64 `json:"lastThreadId,omitempty"`
	Categories   uint64 `json:"categories,omitempty"`
	Staff        uint64 `json:"staff,omitempty"`
}

// Profile holds a community's texts.
type Profile struct {
	CommunityID uint64   `json:"communityId,omitempty"`
	OldSlugs    []string `json:"oldSlugs,omitempty"`
}

// Member is an address within one community.
type Member struct {
	Address     string `json:"address,omitempty"`
	CommunityID uint64 `json:"communityId,omitempty"`
	Role        uint64 `json:"role,omitempty"`
	MutedUntil  uint64 `json:"mutedUntil,omitempty"`
	MuteRank    uint64 `json:"muteRank,omitempty"`
	MuteReason  string `json:"muteReason,omitempty"`
}

// Request asks to join a community.
type Request struct {
	CommunityID uint64 `json:"communityId,omitempty"`
	Account     string `json:"account,omitempty"`
	Time        uint64 `json:"time,omitempty"`
}

// Thread is a title and a list of posts.
type Thread struct {
	ID             uint64   `json:"id,omitempty"`
	CategoryID     uint64   `json:"categoryId,omitempty"`
	CommunityID    uint64   `json:"communityId,omitempty"`
	Author         string   `json:"author,omitempty"`
	Title          string   `json:"title,omitempty"`
	CreatedAt      uint64   `json:"createdAt,omitempty"`
	FirstPostID    uint64   `json:"firstPostId,omitempty"`
	LastPostID     uint64   `json:"lastPostId,omitempty"`
	LastPostAt     uint64   `json:"lastPostAt,omitempty"`
	PreviousID     uint64   `json:"previousId,omitempty"`
	RecentIDs      []uint64 `json:"recentIds,omitempty"`
	Replies        uint64   `json:"replies,omitempty"`
	VisiblePosts   uint64   `json:"visiblePosts,omitempty"`
	ModeratedPosts uint64   `json:"moderatedPosts,omitempty"`
	ArchivedRank   uint64   `json:"archivedRank,omitempty"`
	Sanction       uint64   `json:"sanction,omitempty"`
	RepostOf       uint64   `json:"repostOf,omitempty"`
}

// ReplyBlock lists a full run of a thread's replies; the last run is in the thread.
type ReplyBlock struct {
	ThreadID uint64   `json:"threadId,omitempty"`
	Number   uint64   `json:"number,omitempty"`
	PostIDs  []uint64 `json:"postIds,omitempty"`
}

// Post is a reply, or a thread's opening post.
type Post struct {
	ID           uint64   `json:"id,omitempty"`
	ThreadID     uint64   `json:"threadId,omitempty"`
	Position     uint64   `json:"position,omitempty"`
	ReplyTo      uint64   `json:"replyTo,omitempty"`
	Author       string   `json:"author,omitempty"`
	CreatedAt    uint64   `json:"createdAt,omitempty"`
	PreviousID   uint64   `json:"previousId,omitempty"`
	Text         string   `json:"text,omitempty"`
	EditedAt     uint64   `json:"editedAt,omitempty"`
	Revision     uint64   `json:"revision,omitempty"`
	Final        bool     `json:"final,omitempty"`
	Sanction     uint64   `json:"sanction,omitempty"`
	SanctionRank uint64   `json:"sanctionRank,omitempty"`
	ClearedRank  uint64   `json:"clearedRank,omitempty"`
	Deleted      bool     `json:"deleted,omitempty"`
	Erased       bool     `json:"erased,omitempty"`
	CaseID       uint64   `json:"caseId,omitempty"`
	Reactions    []uint64 `json:"reactions,omitempty"`
	RulingIDs    []uint64 `json:"rulingIds,omitempty"`
}

// Version is an earlier text of a post, or a long one.
type Version struct {
	PostID    uint64 `json:"postId,omitempty"`
	Number    uint64 `json:"number,omitempty"`
	WrittenAt uint64 `json:"writtenAt,omitempty"`
	Text      string `json:"text,omitempty"`
}
