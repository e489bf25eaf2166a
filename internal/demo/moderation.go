package demo

// moderate leaves one post at each stage of moderation.
func (s *script) moderate(p places) {
	wallets := s.open(Member, "CreateThread", p.general, "Which wallet do you use?",
		"I use gnokey in a terminal. Some replies below have been flagged, hidden or removed, to show how that looks.")
	s.reply(Contributor, wallets, "gnokey too. With a key in the site, a form signs for me.")

	// One flag puts a post in the queue.
	flagged := s.reply(Visitor, wallets, "Unrelated, but does anyone have a good bread recipe?")
	s.forum(Member, "FlagPost", flagged, "Belongs in Off topic")

	// A contributor's flag weighs 3, and a score of 5 opens a proposal.
	proposed := s.reply(Spammer, wallets, "Double your coins overnight! Ask me how.")
	s.forum(Member, "FlagPost", proposed, "Advertising")
	s.forum(Visitor, "FlagPost", proposed, "Looks like a scam")
	s.forum(Contributor, "FlagPost", proposed, "Breaks rule 2")

	hidden := s.reply(Spammer, wallets, "Cheap followers for sale, best prices.")
	s.forum(Moderator, "ModeratePost", hidden, "Advertising")

	removed := s.reply(Spammer, wallets, "Send me your recovery phrase and I will check it for you.")
	s.forum(Member, "FlagPost", removed, "Asks for recovery phrases")
	proposal := s.dao(Lead, "ProposeDeletePost", removed, "Phishing")
	s.dao(Lead, "Vote", proposal, "yes", "Nobody should ask for that")
	s.dao(Member, "Execute", "0", proposal)
	s.forum(Moderator, "MuteUser", p.general, s.address(Spammer), "7d", "Repeated advertising")

	appealed := s.reply(Visitor, wallets, "I wrote a small open-source wallet, and would welcome a review.")
	appealedCase := s.forum(Member, "FlagPost", appealed, "Self-promotion")
	s.forum(Moderator, "ModeratePost", appealed, "Advertising")
	s.forum(Visitor, "Appeal", appealedCase, "It is free software and answers the question; I am not selling anything.")
}
