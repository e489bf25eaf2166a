package model

import (
	"slices"
	"strconv"
	"strings"
)

// move is a function, how often to call it, and how to draw its arguments.
type move struct {
	name   string // as step.name gives it
	weight int
	args   func(d *drawer, realm account) []string
}

// of draws each argument in turn.
func of(parts ...func(*drawer) string) func(*drawer, account) []string {
	return func(d *drawer, _ account) (args []string) {
		for _, part := range parts {
			args = append(args, part(d))
		}
		return args
	}
}

func word(kind string) func(*drawer) string { return func(d *drawer) string { return d.word(kind) } }
func upTo(most int) func(*drawer) string    { return func(d *drawer) string { return d.upTo(most) } }

func either(items ...string) func(*drawer) string {
	return func(d *drawer) string { return d.either(items...) }
}

func several(item func(*drawer) string) func(*drawer) string {
	return func(d *drawer) string { return d.several(func() string { return item(d) }) }
}

func orElse(percent int, other string, item func(*drawer) string) func(*drawer) string {
	return func(d *drawer) string {
		if d.chance(percent) {
			return other
		}
		return item(d)
	}
}

var (
	aPost, aThread, aCase = (*drawer).aPost, (*drawer).aThread, (*drawer).aCase
	aCategory, aCommunity = (*drawer).aCategory, (*drawer).aCommunity
	anAccount, aReason    = (*drawer).anAccount, (*drawer).aReason
	mostly, rarely        = (*drawer).mostly, (*drawer).rarely

	onPost, onThread = of(aPost, aReason), of(aThread, aReason)
	aReply           = of(aThread, orElse(70, "0", aPost), aText)
	aMute            = of(aCommunity, anAccount, orElse(15, "", (*drawer).aDuration), aReason)
	aSuccessor       = of(either("gno.land/r/gnoforum/forum/v1"))
	aSpending        = of((*drawer).aPayee, (*drawer).anAmount)
	aSweep           = of(aCommunity, anAccount, orElse(80, "0", aPost), aReason)
	aRedaction       = of((*drawer).aSubject, aReason)
)

func aSlug(d *drawer) string {
	return d.either("gno", "Art", "cats", "a-b-1", "news", "no", "a b c")
}

// aText now and then mentions someone, who may have no name.
func aText(d *drawer) string {
	if d.chance(25) {
		return "text" + d.upTo(1e9) + "x,@" + string(pick(d.dice, people))
	}
	return d.word("text")
}

func aShare(d *drawer) string { return d.aPayee() + ":" + d.either("1", "33", "50", "67", "100") }

func options(d *drawer) string {
	return strings.Join([]string{"this", "that", "neither"}[:1+d.dice.IntN(3)], d.either("|", "\n"))
}

func aSetting(d *drawer, _ account) []string      { return d.aSetting() }
func aSeat(d *drawer, _ account) []string         { return d.aSeat() }
func aProposal(d *drawer, realm account) []string { return d.aProposal(realm) }

func aCommunitySetting(d *drawer, _ account) []string {
	return append([]string{d.aCommunity()}, d.aCommunitySetting()...)
}

func aVote(d *drawer, realm account) []string {
	return []string{d.aProposal(realm)[1], d.either("yes", "yes", "yes", "Yes", "no", "no", "abstain", "maybe"), ""}
}

var moves = []move{
	{wait, 60, of((*drawer).aWait)},

	{"SetLead", 2, of(orElse(10, "", anAccount))},
	{"SetDeputy", 4, of(orElse(20, "", anAccount))},
	{"SetSeat", 3, aSeat},
	{"SetSetting", 14, aSetting},
	{"Freeze", 3, aSuccessor},
	{"Grant", 12, of(orElse(25, "0", aCommunity), anAccount, either(slices.Concat(permissions, []string{"Posts.Moderate", "all"})...), mostly)},

	{"CreateCommunity", 4, of(aSlug, word("place"), word("place"), either("open", "open", "open", "Restricted", "closed", "secret"))},
	{"RenameCommunity", 3, of(aCommunity, aSlug)},
	{"CreateCategory", 8, of(aCategory, word("place"), word("place"))},
	{"SetCategoryTitle", 3, of(aCategory, word("place"))},
	{"SetCategoryDescription", 3, of(aCategory, word("place"))},
	{"SetCategoryArchived", 8, of(aCategory, rarely)},
	{"SetCategoryHidden", 6, of(aCategory, rarely, aReason)},
	{"DeleteCategory", 3, of(aCategory)},
	{"SetCommunitySetting", 14, aCommunitySetting},
	{"SetRewardShare", 4, of(aCommunity, several(aShare))},
	{"Subscribe", 5, of(aCommunity)},
	{"Unsubscribe", 3, of(aCommunity)},

	{"SetRole", 16, of(aCommunity, several(anAccount), either("guest", "contributor", "contributor", "moderator", "Moderator", "admin", "owner"))},
	{"SetCategoryModerator", 8, of(aCategory, anAccount, mostly)},
	{"TransferCommunity", 3, of(aCommunity, anAccount)},
	{"SetUserTitle", 3, of(aCommunity, anAccount, either("", "Sage", "Scribe"))},
	{"MuteUser", 10, aMute},
	{"UnmuteUser", 6, of(aCommunity, anAccount, aReason)},
	{"RequestToJoin", 6, of(aCommunity, orElse(20, "", word("note")))},
	{"AnswerRequest", 5, of(aCommunity, anAccount, mostly)},

	{"CreateThread", 20, of(aCategory, word("title"), aText)},
	{"CreatePoll", 7, of(aCategory, word("title"), word("text"), word("poll"), options, (*drawer).aDuration)},
	{"VoteOnPoll", 8, of(aThread, upTo(4))},
	{"EditThreadTitle", 8, of(aThread, word("title"))},
	{"MoveThread", 8, of(aThread, aCategory)},
	{"SetThreadArchived", 8, of(aThread, rarely)},
	{"SetStickiedThreads", 5, of(aCategory, several(aThread))},
	{"PinThread", 7, of(aThread, mostly)},
	{"Repost", 7, of(aThread, aCategory, orElse(30, "", word("text")))},
	{"AcceptAnswer", 8, of(aThread, orElse(10, "0", aPost))},
	{"SetThreadTags", 7, of(aThread, several(either("help", "help", "#News", "bug", "idea meta misc", "other")))},
	{"ReleaseThread", 5, of(aThread)},

	{"CreatePost", 35, aReply},
	{"CreateFinalPost", 7, aReply},
	{"EditPost", 16, of(aPost, word("text"))},
	{"ReleasePost", 8, of(aPost)},
	{"React", 14, of(aPost, either("0", "1", "1", "8", "9"))},
	{"SetNSFW", 12, of(aPost, mostly, aReason)},
	{"Attach", 10, of(aPost, either("https://example.org/a", "ipfs://bafy", "http://example.org/a"), word("file"), either("image/png"))},
	{"SetAttachmentArchived", 7, of(aPost, either("0", "1", "1", "2"), mostly)},
	{"DeleteAttachment", 5, of(aPost, either("0", "1", "1", "2"))},

	{"FlagPost", 85, onPost},
	{"DismissFlags", 12, onPost},
	{"ModeratePost", 20, onPost},
	{"ModerateThread", 10, onThread},
	{"RestorePost", 10, onPost},
	{"RestoreThread", 8, onThread},
	{"DeletePost", 14, onPost},
	{"DeleteThread", 7, onThread},
	{"Appeal", 30, of(aCase, aReason)},
	{"Settle", 35, of(aCase)},
	{"WarnAuthor", 4, onPost},
	{"ModerateAuthor", 5, aSweep},
	{"RestoreAuthor", 6, aSweep},
	{"Redact", 6, aRedaction},

	{"Tip", 8, of(aPost)},
	{"Stake", 14, of()},
	{"Unstake", 6, of()},
	{"Withdraw", 10, of()},

	{"Spend", 1, aSpending},
	{"Import", 1, of(either("{}"))},
	{"Enact", 1, of(upTo(3), anAccount, either("DeletePost", "RestorePost"), aPost, aReason)},
	{"LinkProposal", 1, of(either("DeletePost"), aPost, upTo(3))},
	{"Docket", 1, of(either("RestorePost"), aPost, upTo(3))},
	{"NoteBallot", 1, of(upTo(3), aReason, aReason, aReason)},
	{"Forecast", 1, of(upTo(3), aReason, upTo(1), aReason)},
	{"EndProposal", 1, of(aCase, upTo(3), either("passed", "voted-down", "undecided"))},

	{"dao.ProposeDeletePost", 5, onPost},
	{"dao.ProposeDeleteThread", 3, onThread},
	{"dao.ProposeModeratePost", 4, onPost},
	{"dao.ProposeModerateThread", 3, onThread},
	{"dao.ProposeRestorePost", 4, onPost},
	{"dao.ProposeRestoreThread", 3, onThread},
	{"dao.ProposeDismissFlags", 4, onPost},
	{"dao.ProposeMuteUser", 2, aMute},
	{"dao.ProposeUnmuteUser", 2, of(aCommunity, anAccount, aReason)},
	{"dao.ProposeSetNSFW", 4, of(aPost, mostly, aReason)},
	{"dao.ProposeSetCategoryHidden", 3, of(aCategory, rarely, aReason)},
	{"dao.ProposeRedact", 2, aRedaction},
	{"dao.ProposeSetLead", 2, of(orElse(10, "", anAccount))},
	{"dao.ProposeSetSetting", 3, aSetting},
	{"dao.ProposeSpend", 3, aSpending},
	{"dao.ProposeFreeze", 1, aSuccessor},
	{"dao.ProposeSetSeat", 2, aSeat},
	{"dao.ProposeAddMember", 3, of(anAccount, upTo(3))},
	{"dao.ProposeDeleteMember", 1, of(anAccount)},
	{"dao.Vote", 65, aVote},
	{"dao.Execute", 35, aProposal},
	{"dao.Close", 12, aProposal},

	{"court.ProposeSetSeat", 1, aSeat},
	{"court.ProposeAddMember", 1, of(anAccount, upTo(3))},
	{"court.Vote", 25, aVote},
	{"court.Execute", 20, aProposal},
	{"court.Close", 12, aProposal},
}

func moveNamed(name string) move {
	return moves[slices.IndexFunc(moves, func(m move) bool { return m.name == name })]
}

func (d *drawer) aMove() move {
	total := 0
	for _, m := range moves {
		total += m.weight
	}
	left := d.dice.IntN(total)
	return moves[slices.IndexFunc(moves, func(m move) bool { left -= m.weight; return left < 0 })]
}

// draw makes up a call of a move, which the rules may or may not allow.
func (d *drawer) draw(m move) step {
	s := step{by: pick(d.dice, people), realm: forumRealm, function: m.name}
	if seat, function, inDAO := strings.Cut(m.name, "."); inDAO {
		s.realm, s.function = d.aDAO(seat), function
	}
	d.author = nobody
	s.args = m.args(d, s.realm)
	if slices.Contains(people, d.author) && d.chance(15) {
		s.by = d.author
	}
	s.send = d.priceOf(s.function)
	return s
}

func (d *drawer) priceOf(function string) int64 {
	switch function {
	case "CreateThread", "CreatePoll", "Repost":
		return d.settings["thread_deposit"] + d.settings["post_deposit"]
	case "CreatePost":
		return d.settings["post_deposit"]
	case "FlagPost":
		return d.settings["flag_deposit"]
	case "Appeal":
		return d.settings["appeal_deposit"]
	case "Tip", "Stake":
		return d.dice.Int64N(40) * 31
	}
	return 0
}

func id(n int) string { return strconv.Itoa(n) }
