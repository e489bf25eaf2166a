package demo

// share tags a thread, and reposts it in another community.
func (s *script) share(p places, debate thread) {
	s.forum(Owner, "SetCommunitySetting", p.builders, "tags", "question, how-to, upgrades, storage")
	s.forum(Admin, "SetCommunitySetting", p.general, "tags", "question, idea")
	s.forum(Contributor, "SetThreadTags", debate.id, "question, upgrades")
	s.forum(Owner, "Repost", debate.id, p.general, "Worth reading before you publish anything.")
}

// keepHouse leaves an example of the staff's other work: requests to join, gates,
// a new name, a warning, a sweep and a redaction.
func (s *script) keepHouse(p places, debate thread) {
	s.forum(Member, "RequestToJoin", p.builders, "I maintain a small realm, and would like to ask about its storage.")
	s.forum(Lead, "RenameCommunity", p.announcements, "news")
	s.forum(Admin, "RequestToJoin", p.announcements, "I would like to post the notes of each release.")
	s.forum(Lead, "AnswerRequest", p.announcements, s.address(Admin), "true")
	s.forum(Lead, "SetCommunitySetting", p.announcements, "voting", "posters")
	s.forum(Lead, "SetCommunitySetting", p.announcements, "min_balance_denom", "/gno.land/r/example/club:badge")

	curt := s.reply(Visitor, debate, "Anyone who still swaps logic has not been paying attention.")
	s.forum(Moderator, "WarnAuthor", curt, "Argue about the idea, not the people")

	s.reply(Spammer, debate, "Upgrade your realm with one click! Ask me how.")
	advert := s.reply(Spammer, debate, "Last chance: one-click upgrades at half price.")
	flagged := s.forum(Visitor, "FlagPost", advert, "Spam, and here is where its author lives")
	s.forum(Lead, "Redact", "case/"+flagged+"/flag/1", "Personal details")
	s.forum(Owner, "ModerateAuthor", p.builders, s.address(Spammer), "0", "Advertising")

	s.open(Admin, "CreateThread", p.announcements, "Tags have arrived", "Threads can now have tags. Thank you, @"+Contributor+", for the idea.")
	s.forum(Lead, "ModerateAuthor", p.announcements, s.address(Admin), "0", "Taken for a spammer")
	s.forum(Lead, "RestoreAuthor", p.announcements, s.address(Admin), "0", "That was the wrong account")
}
