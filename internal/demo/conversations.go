package demo

import "github.com/gnoforum/gnoforum/internal/chain"

// Values of React.
const thumbsUp, heart, thumbsDown = "1", "2", "8"

const welcomeText = `Everything here lives on a chain: each post, each flag and each ruling.

- **Post** in markdown, and edit later. Every version stays readable.
- **Flag** what breaks the rules. The queue is public.
- **Appeal** a ruling that you think is wrong.

Moderators act at once, the DAO can overrule them, and the court hears appeals against both.`

const counterText = "The smallest useful realm keeps a number between calls:\n\n```go\n" + `package counter

var count int

func Increment(cur realm) int {
	count++
	return count
}
` + "```\n\nThere is no database to set up: package variables are the state."

const answerText = `It depends on who takes it down:

| By | The post is | Its text |
|---|---|---|
| its author | deleted | erased for good |
| a moderator | hidden | one click away |
| an admin or the DAO | removed | withheld, then erased |`

func (s *script) converse(p places) {
	news := s.open(Lead, "CreateThread", p.announcements, "The forum is open", "Start in General, or create a community of your own.")
	s.forum(Lead, "SetThreadArchived", news.id, "true")

	labelled := s.open(Visitor, "CreateThread", p.offTopic, "A thread labelled NSFW", "Nothing to see: this only shows how a label keeps a thread out of lists.")
	s.forum(Visitor, "SetNSFW", labelled.opening, "true", "An example of the label")

	counter := s.open(Contributor, "CreateThread", p.realms, "A counter in eight lines", counterText)
	s.forum(Contributor, "Attach", counter.opening, "https://example.org/counter.pdf", "counter.pdf", "application/pdf")
	s.forum(Member, "CreateFinalPost", counter.id, "0", "What is `cur realm` for?")
	s.reply(Contributor, counter, "It marks a function that others can call to change this realm's state.")

	question := s.open(Visitor, "CreateThread", p.general, "Deleting", "What happens to a post that is taken down?")
	s.forum(Visitor, "EditThreadTitle", question.id, "What happens to a deleted post?")
	s.forum(Moderator, "MoveThread", question.id, p.help)
	answer := s.forum(Contributor, "CreatePost", question.id, question.opening, "It depends on who takes it down.")
	s.forum(Contributor, "EditPost", answer, answerText)
	s.forum(Visitor, "CreatePost", question.id, answer, "That is clear, thank you. Have a tip.")
	s.send(Visitor, chain.Call{Realm: s.forumPath, Func: "Tip", Args: []string{answer}, Ugnot: 2_000_000})
	s.forum(Visitor, "React", answer, thumbsUp)
	s.forum(Member, "DeletePost", s.reply(Member, question, "Posted twice by mistake."), "")

	poll := s.open(Admin, "CreatePoll", p.general, "Which category should we add next?", "Each account has one vote, and votes are public.",
		"Which would you use most?", "Show and tell|Governance|Jobs", "30d")
	s.forum(Contributor, "VoteOnPoll", poll.id, "1")
	s.forum(Owner, "VoteOnPoll", poll.id, "1")
	s.forum(Moderator, "VoteOnPoll", poll.id, "2")

	welcome := s.open(Owner, "CreateThread", p.general, "Welcome: how this forum works", welcomeText)
	s.forum(Moderator, "PinThread", welcome.id, "true")
	s.reply(Member, welcome, "Hello! Any script works here: Привет, こんにちは, مرحبا 👋")
	s.reply(Moderator, welcome, "Welcome. Everything that I do as a moderator is in the public log.")
	s.forum(Member, "React", welcome.opening, thumbsUp)
	s.forum(Contributor, "React", welcome.opening, thumbsUp)
	s.forum(Visitor, "React", welcome.opening, heart)
}
