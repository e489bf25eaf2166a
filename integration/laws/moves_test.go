package laws

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

// move is how a writing function comes into histories. Its arguments are drawn by their names.
type move struct {
	weight int      // 0: only as an attack
	by     []person // who usually calls it; nil is the writer of the focus
}

// sharp is the least weight of the moves that are in every assault.
const sharp = 5

var (
	managers = []person{admin, owner, owner, lead}
	top      = []person{deputy, lead}
	members  = []person{author, neighbour, moderator, owner}
	passerby = []person{stranger}
)

var forumMoves = map[string]move{
	"CreateThread": {1, members}, "CreatePoll": {1, members}, "CreatePost": {2, members}, "CreateFinalPost": {1, members},
	"VoteOnPoll": {1, members}, "React": {2, members}, "Tip": {3, members},
	"EditPost": {6, nil}, "EditThreadTitle": {5, nil}, "Attach": {5, nil}, "ReleasePost": {1, nil}, "ReleaseThread": {1, nil},
	"SetAttachmentArchived": {6, append(members, admin)}, "DeleteAttachment": {5, members},
	"SetNSFW": {5, staff}, "SetThreadArchived": {1, staff}, "MoveThread": {5, staff}, "PinThread": {1, staff}, "SetStickiedThreads": {1, staff},

	"FlagPost": {14, flaggers}, "DismissFlags": {8, staff}, "Appeal": {24, nil}, "Settle": {12, passerby},
	"ModeratePost": {16, staff}, "ModerateThread": {16, staff}, "DeletePost": {12, managers}, "DeleteThread": {12, managers},
	"RestorePost": {10, staff}, "RestoreThread": {10, staff}, "Redact": {2, top},

	"CreateCommunity": {1, members}, "CreateCategory": {1, managers}, "DeleteCategory": {1, managers},
	"SetCategoryTitle": {1, staff}, "SetCategoryDescription": {1, staff}, "SetCategoryArchived": {1, staff}, "SetCategoryHidden": {5, managers},
	"SetCommunitySetting": {2, managers}, "SetRewardShare": {1, managers}, "TransferCommunity": {1, managers},
	"SetRole": {1, staff}, "SetCategoryModerator": {1, managers}, "Grant": {1, managers}, "SetUserTitle": {1, staff},
	"MuteUser": {5, staff}, "UnmuteUser": {5, staff}, "Subscribe": {1, members}, "Unsubscribe": {1, members},

	"Stake": {1, members}, "Unstake": {2, members}, "Withdraw": {2, members},
	"SetSetting": {2, top}, "SetDeputy": {1, top}, "SetLead": {1, top}, "SetSeat": {0, top}, "Freeze": {0, top}, "Import": {0, top},
	"Enact": {0, top}, "LinkProposal": {0, top}, "EndProposal": {0, top}, "Spend": {0, top}, "Docket": {0, top}, "Forecast": {0, top}, "NoteBallot": {0, top},

	"AcceptAnswer": {2, members}, "SetThreadTags": {1, staff}, "Repost": {2, members}, "RenameCommunity": {1, managers},
	"RequestToJoin": {1, members}, "AnswerRequest": {1, staff}, "WarnAuthor": {1, staff},
	"ModerateAuthor": {5, staff}, "RestoreAuthor": {5, staff},
}

// daoMoves are weights. In a history, a proposal is made by a member, and most are then voted on.
var daoMoves = map[string]int{
	"ProposeDeletePost": 4, "ProposeDeleteThread": 4, "ProposeModeratePost": 6, "ProposeModerateThread": 6,
	"ProposeRestorePost": 5, "ProposeRestoreThread": 5, "ProposeDismissFlags": 4,
	"ProposeMuteUser": 1, "ProposeUnmuteUser": 1, "ProposeSetNSFW": 1, "ProposeSetCategoryHidden": 1, "ProposeRedact": 1,
	"ProposeSetLead": 1, "ProposeSetSetting": 1, "ProposeSpend": 1, "ProposeSetSeat": 3, "ProposeFreeze": 0, "ProposeJSON": 2,
	"ProposeAddMember": 1, "ProposeDeleteMember": 1, "ProposeUpdateSettings": 1,
	"ProposeAddModule": 0, "ProposeRegisterHandler": 0, "ProposeRemoveHandler": 0,
	"Vote": 3, "VoteJSON": 1, "Execute": 3, "Close": 3,
}

// forRealms take functions as arguments, which no transaction can give.
var forRealms = []string{"RegisterSeat", "OfferHandler"}

// functions are those that the node reports for a realm, and that a person can call.
func (s *stage) functions(realm string) []string {
	return filter(slices.Sorted(maps.Keys(s.signatures[realm])), func(name string) bool { return !slices.Contains(forRealms, name) })
}

func (w *world) has(realm, function string) bool {
	_, has := w.signatures[realm][function]
	return has
}

func TestEveryWritingFunctionHasAMove(t *testing.T) {
	s := setStage(t)
	assert.Subset(t, slices.Collect(maps.Keys(forumMoves)), s.functions(firstSite.forum))
	for _, realm := range firstSite.daos {
		assert.Subset(t, slices.Collect(maps.Keys(daoMoves)), s.functions(realm))
	}
	w := s.begin(1, 0, newTally())
	for _, realm := range append(firstSite.daos[:2:2], firstSite.forum) {
		for _, function := range s.functions(realm) {
			assert.Nil(t, attempt(func() { w.draw(stranger, realm, function, nil) }))
		}
	}
}
