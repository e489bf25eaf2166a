package demo

// places holds the ids of the categories.
type places struct {
	general, help, offTopic string // an open community and its subcategories
	builders, realms        string // a restricted one, and a category two levels down
	announcements           string // a closed one
}

const generalRules = `1. Be kind, and argue about ideas.
2. No advertising.
3. Label anything that is not safe to open at work.

A moderator's ruling can be appealed to the court.`

func (s *script) foundCommunities() places {
	var p places
	p.general = s.forum(Owner, "CreateCommunity", "general", "General", "Talk about anything. Anyone can post.", "open")
	s.forum(Owner, "SetRole", p.general, s.address(Admin), "admin")
	s.forum(Admin, "SetRole", p.general, s.address(Moderator), "moderator")
	s.forum(Admin, "SetRole", p.general, s.address(Contributor), "contributor")
	s.forum(Moderator, "SetUserTitle", p.general, s.address(Contributor), "Docs writer")
	s.forum(Admin, "SetCommunitySetting", p.general, "about", "The front room of this demonstration forum.")
	s.forum(Admin, "SetCommunitySetting", p.general, "rules", generalRules)
	s.forum(Admin, "SetCommunitySetting", p.general, "flag_text", "Say which rule the post breaks.")
	s.forum(Admin, "SetRewardShare", p.general, s.address(Moderator)+":10")
	p.help = s.forum(Admin, "CreateCategory", p.general, "Help", "Questions about using the forum.")
	p.offTopic = s.forum(Admin, "CreateCategory", p.general, "Off topic", "Everything else.")

	p.builders = s.forum(Owner, "CreateCommunity", "builders", "Builders", "Contributors start threads; anyone can reply.", "restricted")
	s.forum(Owner, "SetRole", p.builders, s.address(Contributor), "contributor")
	gno := s.forum(Owner, "CreateCategory", p.builders, "Gno", "The language and its tools.")
	p.realms = s.forum(Owner, "CreateCategory", gno, "Realms", "Packages that keep state.")
	s.forum(Owner, "SetCategoryModerator", gno, s.address(Moderator), "true")

	p.announcements = s.forum(Lead, "CreateCommunity", "announcements", "Announcements", "News from the lead. Only contributors post.", "closed")

	for _, role := range []string{Member, Visitor, Contributor} {
		s.forum(role, "Subscribe", p.general)
	}
	s.forum(Member, "Subscribe", p.builders)
	s.forum(Lead, "Grant", "0", s.address(Labeller), "posts.label", "true")
	return p
}
