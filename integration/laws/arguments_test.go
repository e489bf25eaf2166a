package laws

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const tag = "news"

// with fixes some of a call's arguments, by name.
type with map[string]string

// draw makes a call that aims at the focus, or at what surrounds it.
func (w *world) draw(by person, realm, function string, given with) step {
	s := step{by: by, realm: realm, function: function}
	for _, parameter := range w.signatures[realm][function] {
		value, fixed := given[parameter.Name]
		if !fixed && parameter.Type == "bool" {
			value = strconv.FormatBool(w.chance(55))
		} else if !fixed {
			value = w.argument(s, parameter.Name)
		}
		s.args = append(s.args, value)
	}
	return s
}

// do draws a call of the forum, and reports whether it was accepted.
func (w *world) do(by person, function string, given with) bool {
	_, refused := w.take(w.draw(by, w.forum, function, given))
	return refused == nil
}

// choices are the arguments that depend on nothing.
var choices = map[string][]string{
	"communityID": {home}, "parentID": {home, board}, "fromPostID": {"0"}, "index": {"1", "1", "2"}, "option": {"1", "2"},
	"kind": {"open"}, "role": {"guest", "contributor", "moderator", "admin"}, "tags": {tag, ""}, "mediaType": {"image/png"},
	"permission": {"posts.moderate", "posts.label", "attachments.manage", "topics.archive"},
	"duration":   {"1h", "30d"}, "amount": {"1", "100"}, "weight": {"1", "2"}, "successor": {""}, "records": {`{"section":"end"}`},
	"ruling": {"DeletePost", "RestorePost"}, "message": {"DeletePost"}, "decidedAt": {"0", "1"}, "outcome": {"passed"}, "voters": {""}, "voter": {""}, "recused": {""}, "moduleIndex": {"0"},
	"choice": {yes, no, "abstain"}, "voteJSON": {`{"vote":0}`, `{"vote":1}`}, "messageType": {"DeletePost"}, "messages": {"DeletePost"},
	"threshold": {"majority", "60%"}, "quorum": {"33", "50"}, "votingPeriod": {"1d", "10d"}, "minVotingPeriod": {"0"}, "revoting": {"false", "true"},
}

// wordKinds are the arguments that are always one kind of free text.
var wordKinds = map[string]string{
	"text": "text", "question": "poll", "comment": "remark", "statement": "plea", "note": "place", "rationale": "motion",
}

func (w *world) argument(s step, name string) string {
	if options, listed := choices[name]; listed {
		return pick(w, options...)
	}
	if kind, listed := wordKinds[name]; listed {
		return w.word(kind)
	}
	switch name {
	case "postID", "targetID", "replyTo":
		return w.somePost(s.function)
	case "threadID", "threadIDs":
		return w.thread
	case "categoryID":
		return w.someCategory(s.function)
	case "caseID":
		return w.someCase()
	case "proposalID":
		return text(max(0, read[struct{ ProposalCount int }](w, w.proposalsOf(s), "pending").ProposalCount-1-w.dice.IntN(3)/2))
	case "account", "accounts":
		return w.someAccount(s.function).String()
	case "reason":
		return w.reason(s)
	case "title", "description", "name", "slug":
		return w.word(kindOfName(s))
	case "url":
		return "https://example.org/" + w.word("file")
	case "options":
		return w.word("poll") + "|" + w.word("poll")
	case "subject":
		return pick(w, "log/"+string(read[listing](w, w.forum, "log").Entries[0].ID), "case/"+w.someCase()+"/flag/1", "case/"+w.someCase()+"/appeal")
	case "shares":
		return realmAddress(w.seat(pick(w, dao, dao, court))) + ":10," + owner.String() + ":5"
	case "seat":
		return seatOf(s.realm)
	case "pkgPath":
		return pick(w, filter(w.daos, func(realm string) bool { return seatOf(realm) == s.args[0] })...)
	case "key":
		return w.someKey(s.function)
	case "value":
		return w.someValue(s)
	case "proposalJSON":
		return fmt.Sprintf(`{"messages":[{"type":"%s","payload":{"threadId":%s,"reason":"%s"}},{"type":"%s","payload":{"postId":%s,"reason":"%[3]s"}}]}`,
			pick(w, "ModerateThread", "RestoreThread"), w.thread, w.word("motion"), pick(w, "ModeratePost", "DeletePost", "RestorePost"), w.reply)
	}
	w.expect(false, "a parameter has no values", "%s of %s", name, s.function)
	return ""
}

func (w *world) proposalsOf(s step) string {
	if s.realm == w.forum {
		return w.seat(dao)
	}
	return s.realm
}

func seatOf(realm string) string {
	if strings.Contains(realm, "/justice/") {
		return "court"
	}
	return "dao"
}

// forReplies refuse the post that opens a thread.
var forReplies = []string{"ModeratePost", "DeletePost", "RestorePost", "AcceptAnswer"}

func (w *world) somePost(function string) string {
	if slices.Contains(forReplies, strings.TrimPrefix(function, "Propose")) {
		return w.reply
	}
	if w.chance(85) {
		return w.focus
	}
	return pick(w, w.opening, w.reply)
}

func (w *world) someCategory(function string) string {
	switch function {
	case "MoveThread":
		return pick(w, home, board, annex, annex)
	case "Repost":
		return pick(w, annex, elsewhere)
	}
	return pick(w, board, board, board, annex, home)
}

func (w *world) someCase() string {
	if caseID := w.post(w.somePost("")).CaseID; caseID != "" {
		return string(caseID)
	}
	return "1"
}

func (w *world) someAccount(function string) person {
	switch strings.TrimPrefix(function, "Propose") {
	case "SetLead", "SetDeputy":
		return pick(w, top...)
	case "TransferCommunity":
		return pick(w, owner, admin)
	case "MuteUser", "UnmuteUser":
		return pick(w, neighbour, neighbour, w.writer)
	case "ModerateAuthor", "RestoreAuthor":
		return w.writer
	}
	return pick(w, members...)
}

// reason tells apart the words of a DAO, of a flagger, of the deputy and up, and of a community's staff.
func (w *world) reason(s step) string {
	switch {
	case s.realm != w.forum:
		return w.word("motion")
	case s.function == "FlagPost":
		return w.word("flag")
	case slices.Contains(top, s.by):
		return w.word("decree")
	}
	return w.word("reason")
}

func kindOfName(s step) string {
	switch s.function {
	case "CreateThread", "CreatePoll", "EditThreadTitle":
		return "title"
	case "Attach":
		return "file"
	case "CreateCommunity":
		return "abroad"
	case "RenameCommunity":
		return "slug"
	case "ProposeAddModule":
		return "motion"
	}
	return "place"
}

func (w *world) someKey(function string) string {
	if function == "SetCommunitySetting" {
		return pick(w, "about", "rules", "flag_text", "tags", "tags", "nsfw", "kind")
	}
	return pick(w, "appeal_window", "case_lifetime", "unstake_delay", "post_lifetime", "appeal_deposit", "post_deposit", "posting_stake", "moderator_stake")
}

func (w *world) someValue(s step) string {
	if s.function == "React" {
		return pick(w, "1", "8")
	}
	key := s.args[len(s.args)-1]
	if price, priced := prices[key]; priced {
		return text(pick(w, 0, price))
	}
	switch key {
	case "about", "rules", "flag_text":
		return w.word("place")
	case "tags":
		return tag
	case "nsfw":
		return pick(w, "true", "false")
	case "kind":
		return pick(w, "open", "restricted", "closed")
	}
	return pick(w, "1h", "2d", "20d")
}
