package settings

import (
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const day = 86400

// Defaults are the records of a new forum. Every amount is 0, so that it runs
// where transfers are locked.
func Defaults() (*records.Forum, *Settings) {
	return &records.Forum{MaxThreadsInCategory: 1_000_000, MaxPostsInThread: 1_000_000}, &Settings{
		HideFlags: 3, ProposeScore: 5, FlagsPerDay: 20, MaxCommunities: 1_000_000,
		AppealWindow: 7 * day, UnstakeDelay: 7 * day, PostLifetime: 30 * day, CaseLifetime: 14 * day,
	}
}

// OfForum binds the forum's settings to their records.
func OfForum(f *records.Forum, s *Settings) []Setting {
	return []Setting{
		{"thread_deposit", "ugnot paid with a thread, beside post_deposit", amount, &f.ThreadDeposit, nil},
		{"post_deposit", "ugnot paid with an editable post", amount, &f.PostDeposit, nil},
		{"flag_deposit", "ugnot paid with a flag", amount, &s.FlagDeposit, nil},
		{"appeal_deposit", "ugnot paid with an appeal", amount, &s.AppealDeposit, nil},
		{"posting_stake", "ugnot staked before posting", amount, &f.PostingStake, nil},
		{"moderator_stake", "ugnot staked before being appointed", amount, &s.ModeratorStake, nil},
		{"moderator_penalty", "ugnot that an overturned ruling costs whoever made it", amount, &s.ModeratorPenalty, nil},
		{"hide_flags", "trusted flags that hide a post pending review; 0 is off", optional, &s.HideFlags, nil},
		{"propose_score", "score at which a case opens a proposal; 0 is off", optional, &s.ProposeScore, nil},
		{"flags_per_day", "flags that an account may raise in 24 hours", count, &s.FlagsPerDay, nil},
		{"appeal_window", "time to appeal a ruling", duration, &s.AppealWindow, nil},
		{"unstake_delay", "time from Unstake to Withdraw", duration, &s.UnstakeDelay, nil},
		{"post_lifetime", "time until anyone may release a post of a deleted thread", duration, &s.PostLifetime, nil},
		{"case_lifetime", "time until a case with no ruling lapses", duration, &s.CaseLifetime, nil},
		{"community_creation", "who may create a community: anyone or lead", choice, &s.LeadCreatesCommunities, []string{"anyone", "lead"}},
		{"max_communities", "communities in the forum", count, &s.MaxCommunities, nil},
		{"max_threads_in_category", "threads in a category", count, &f.MaxThreadsInCategory, nil},
		{"max_posts_in_thread", "posts in a thread, the opening one too", count, &f.MaxPostsInThread, nil},
	}
}

// Kinds are the kinds of community, in the order of their numbers.
func Kinds() []string {
	return []string{"open", "restricted", "closed"}
}

// OfCommunity binds a community's settings to their records. The NSFW label
// keeps a rank in its record, so it is bound to nsfw instead.
func OfCommunity(c *records.Category, p *membership.Profile, nsfw *bool) []Setting {
	balance := amount
	if c.Denom != "" {
		balance = tokens
	}
	return []Setting{
		{"kind", "open: anyone posts; restricted: guests only reply; closed: contributors only", choice, &c.Kind, Kinds()},
		{"about", "a few words on the community", text, &p.About, nil},
		{"rules", "its rules, in markdown", markdown, &p.Rules, nil},
		{"flag_text", "what a reader is told before flagging", text, &p.FlagText, nil},
		{"language", "its main language, such as en", language, &p.Language, nil},
		{"nsfw", "keeps it out of lists, feeds and search: true or false", toggle, nsfw, nil},
		{"bg_color", "a background colour, for other clients", color, &p.Color, nil},
		{"bg_color2", "a second colour, for a gradient", color, &p.Color2, nil},
		{"comment_display", "order of replies: oldest, newest or top", choice, &c.ReplyOrder, records.ReplyOrders()},
		{"feed_display", "order of threads: active, newest, top or trending", choice, &c.ThreadOrder, records.ThreadOrders()},
		{"tags", "what its threads can be tagged with", tags, &p.Tags, nil},
		{"voting", "who may react and vote in polls: anyone, or posters (those who could reply)", choice, &c.PostersVote, []string{"anyone", "posters"}},
		{"min_balance", "what a guest must hold to post", balance, &c.MinBalance, nil},
		{"min_balance_denom", "the coin that min_balance counts", denom, &c.Denom, nil},
		{"require_username", "guests need a registered name to post: true or false", toggle, &c.RequireUsername, nil},
		{"post_interval", "time between a guest's posts; 0 is off", interval, &c.PostInterval, nil},
	}
}

// MinBalance writes what a community asks guests to hold.
func MinBalance(community *records.Category) string {
	if community.Denom == "" {
		return ui.Amount(community.MinBalance)
	}
	return ui.Number(uint64(community.MinBalance)) + " " + community.Denom
}
