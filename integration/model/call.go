package model

import (
	"fmt"
	"path"
	"strconv"
	"strings"
)

// wait is the step that lets seconds pass.
const wait = "Wait"

// step is one transaction.
type step struct {
	by       account
	realm    account
	function string
	args     []string
	send     int64
}

// name tells the functions of the three kinds of realm apart.
func (s step) name() string {
	switch {
	case s.realm == forumRealm:
		return s.function
	case s.realm.isCourt():
		return "court." + s.function
	}
	return "dao." + s.function
}

func (s step) String() string {
	line := fmt.Sprintf("%s: %s %q", s.by, s.function, s.args)
	if s.realm != forumRealm {
		line += " in " + path.Base(path.Dir(string(s.realm))) + "/" + path.Base(string(s.realm))
	}
	if s.send != 0 {
		line += fmt.Sprintf(" with %dugnot", s.send)
	}
	return line
}

// call is a step on its way through the rules.
type call struct {
	*forum
	step
	*verdict
	paid   bool
	ruling bool // it uses authority

	enacting *proposal // the one that makes the call, if any
}

// verdict is what the model makes of a step.
type verdict struct {
	refusal  string // "" if it is accepted
	result   string // "" if the function returns nothing
	idle     bool   // it is accepted, yet changes nothing: the last call of a sweep
	happened []string
}

// refusal is what a rule panics with.
type refusal struct {
	cause     string
	redundant bool // the effect has already come about
}

func need(condition bool, cause string) {
	if !condition {
		panic(refusal{cause: cause})
	}
}

func needChange(changes bool) {
	if !changes {
		panic(refusal{cause: "it would change nothing", redundant: true})
	}
}

// attempt runs a rule and returns its refusal, if any.
func attempt(rule func()) (refused *refusal) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case refusal:
			refused = &thrown
		default:
			panic(thrown)
		}
	}()
	rule()
	return nil
}

// apply returns the forum after a step, and leaves f as it is.
func (f *forum) apply(s step) (*forum, verdict) {
	c := &call{forum: f.clone(), step: s, verdict: &verdict{}}
	if refused := attempt(c.run); refused != nil {
		return f, verdict{refusal: refused.cause}
	}
	return c.forum, *c.verdict
}

func (c *call) run() {
	switch {
	case c.function == wait:
		c.now += int64(c.number(0))
	case c.realm != forumRealm:
		c.runInDAO()
	default:
		need(!c.frozen || worksFrozen[c.function], "the forum is frozen")
		forumRules[c.function](c)
	}
	need(c.paid || c.send == 0, "it takes no coins")
}

func (c *call) returns(id int) { c.result = strconv.Itoa(id) }

// note records a state that is hard to reach, so that a soak can prove it did.
func (c *call) note(milestone string) { c.happened = append(c.happened, milestone) }

var worksFrozen = map[string]bool{
	"ReleasePost": true, "ReleaseThread": true, "Settle": true, "Unstake": true, "Withdraw": true, "Spend": true, "Freeze": true, "SetSeat": true,
}

// forumRules has each writing function that a transaction can call.
var forumRules = map[string]func(*call){
	"SetLead": (*call).setLead, "SetDeputy": (*call).setDeputy, "SetSeat": (*call).setSeat,
	"SetSetting": (*call).setSetting, "Freeze": (*call).freeze, "Grant": (*call).grant,

	"CreateCommunity": (*call).createCommunity, "CreateCategory": (*call).createCategory, "RenameCommunity": (*call).renameCommunity,
	"SetCategoryTitle": (*call).setCategoryTitle, "SetCategoryDescription": (*call).setCategoryDescription,
	"SetCategoryArchived": (*call).setCategoryArchived, "SetCategoryHidden": (*call).setCategoryHidden,
	"DeleteCategory": (*call).deleteCategory, "SetCommunitySetting": (*call).setCommunitySetting,
	"SetRewardShare": (*call).setRewardShare, "Subscribe": (*call).subscribe, "Unsubscribe": (*call).unsubscribe,

	"SetRole": (*call).setRole, "SetCategoryModerator": (*call).setCategoryModerator,
	"TransferCommunity": (*call).transferCommunity, "SetUserTitle": (*call).setUserTitle,
	"MuteUser": (*call).muteUser, "UnmuteUser": (*call).unmuteUser,
	"RequestToJoin": (*call).requestToJoin, "AnswerRequest": (*call).answerRequest,

	"CreateThread": (*call).createThread, "CreatePoll": (*call).createPoll, "VoteOnPoll": (*call).voteOnPoll,
	"EditThreadTitle": (*call).editThreadTitle, "MoveThread": (*call).moveThread,
	"SetThreadArchived": (*call).setThreadArchived, "SetStickiedThreads": (*call).setStickiedThreads,
	"PinThread": (*call).pinThread, "ReleaseThread": (*call).releaseThread,
	"Repost": (*call).repost, "AcceptAnswer": (*call).acceptAnswer, "SetThreadTags": (*call).setThreadTags,

	"CreatePost": (*call).createPost, "CreateFinalPost": (*call).createFinalPost, "EditPost": (*call).editPost,
	"ReleasePost": (*call).releasePost, "React": (*call).react, "SetNSFW": (*call).setNSFW, "Attach": (*call).attach,
	"SetAttachmentArchived": (*call).setAttachmentArchived, "DeleteAttachment": (*call).deleteAttachment,

	"FlagPost": (*call).flagPost, "DismissFlags": (*call).dismissFlags,
	"ModeratePost": (*call).moderatePost, "ModerateThread": (*call).moderateThread,
	"RestorePost": (*call).restorePost, "RestoreThread": (*call).restoreThread,
	"DeletePost": (*call).deletePost, "DeleteThread": (*call).deleteThread,
	"Appeal": (*call).appeal, "Settle": (*call).settle, "WarnAuthor": (*call).warnAuthor, "Redact": (*call).redact,
	"ModerateAuthor": (*call).moderateAuthor, "RestoreAuthor": (*call).restoreAuthor,

	"Tip": (*call).tip, "Stake": (*call).stake, "Unstake": (*call).unstake,
	"Withdraw": (*call).withdraw, "Spend": (*call).spend,

	"Enact": notForPeople, "LinkProposal": notForPeople, "EndProposal": notForPeople, "Docket": notForPeople, "Forecast": notForPeople, "NoteBallot": notForPeople,
	"Import": func(*call) { need(false, "the forum was published open") },
}

func notForPeople(*call) { need(false, "it is for a seat's holder") }

func (c *call) number(i int) int {
	value, err := strconv.Atoi(c.args[i])
	need(err == nil, "not a number")
	return value
}

func (c *call) yes(i int) bool { return c.args[i] == "true" }

// typed is an argument without what typing adds.
func (c *call) typed(i int) string {
	need(!strings.Contains(c.args[i], "\x00"), "NUL")
	return strings.TrimSpace(strings.ReplaceAll(strings.TrimPrefix(c.args[i], "\ufeff"), "\r\n", "\n"))
}

func (c *call) key(i int) string { return strings.ToLower(c.typed(i)) }
