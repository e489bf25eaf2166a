package release

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// The keys that the first release's dev funds, by their parts in its demonstration.
var (
	lead, owner, admin     = chain.DevAccount("lead"), chain.DevAccount("owner"), chain.DevAccount("admin")
	moderator, contributor = chain.DevAccount("moderator"), chain.DevAccount("contributor")
	author, visitor        = chain.DevAccount("member"), chain.DevAccount("visitor")
)

// staging writes the history of one post after another.
type staging struct {
	t *testing.T
	harness.Deployed
	community, thread string
	post              string // the one being staged
	author            chain.Account
	posts             map[string]string
}

// stageCases leaves a post at every stage of moderation that the first release
// has, and returns their ids by the name of the stage.
func stageCases(t *testing.T, first harness.Deployed) map[string]string {
	t.Helper()
	s := &staging{t: t, Deployed: first, author: author, posts: map[string]string{}}
	s.community = s.call(owner, "CreateCommunity", "stages", "Stages", "", "open")
	s.call(owner, "SetRole", s.community, admin.String(), "admin")
	s.call(owner, "SetRole", s.community, moderator.String(), "moderator")
	s.call(owner, "SetRole", s.community, contributor.String(), "contributor")
	s.thread = s.call(author, "CreateThread", s.community, "A thread of cases", "Each reply is at another stage.")
	s.call(lead, "SetSetting", "flags_per_day", "100")
	s.stageSettled()
	s.stageOpen()
	s.stageRuled()
	s.stageAppealed()
	s.stageThreads()
	s.reply("the last word")
	return s.posts
}

func (s *staging) stageSettled() {
	s.call(lead, "SetSetting", "appeal_window", "1s")
	s.call(lead, "SetSetting", "case_lifetime", "1s")
	s.reply("lapsed").flag(visitor)
	s.reply("erased").flag(visitor).remove(owner)
	s.reply("hidden for good by the DAO").byDAO("ModeratePost")
	s.reply("restored after settling").hide(moderator)
	s.reply("hidden for good, then removed").hide(moderator)
	s.reply("deleted under a ruling").hide(moderator).call(author, "DeletePost", s.post, "")
	s.reply("due").hide(moderator)
	for _, stage := range []string{"lapsed", "erased", "hidden for good by the DAO", "restored after settling", "hidden for good, then removed", "deleted under a ruling"} {
		s.post = s.posts[stage]
		harness.Eventually(s.t, stage+" is due", func() bool { return s.Forum.Facts(s.t, "case/"+s.caseID())["due"] == "true" })
		s.call(visitor, "Settle", s.caseID())
	}
	time.Sleep(2 * time.Second) // the last window ends
	s.call(lead, "SetSetting", "appeal_window", "7d")
	s.call(lead, "SetSetting", "case_lifetime", "14d")
	s.back("restored after settling").restore(admin)
	s.back("hidden for good, then removed").remove(owner)
}

func (s *staging) stageOpen() {
	s.reply("flagged").flag(visitor)
	s.reply("flagged, then edited").flag(visitor).edit()
	s.reply("flagged, then deleted").flag(visitor).call(author, "DeletePost", s.post, "")
	s.reply("hidden by flags").flag(contributor).flag(moderator).flag(admin)
	s.reply("hidden by flags, then dismissed").flag(contributor).flag(moderator).flag(admin).dismiss(owner)
	s.reply("hidden by flags, then ruled on").flag(contributor).flag(moderator).flag(admin).hide(owner)
	s.reply("dismissed").flag(visitor).dismiss(owner)
	s.reply("dismissed after an edit").flag(visitor).edit().dismiss(owner)
	s.reply("dismissed, edited and flagged again").flag(visitor).dismiss(owner).edit().flag(visitor)
	s.reply("voted down").flag(visitor)
	s.decide(s.Moderation, s.Moderation.Call(s.t, lead, "ProposeDeletePost", s.post, "Spam").Value(), "no")
}

func (s *staging) stageRuled() {
	s.reply("hidden").hide(moderator)
	s.reply("hidden by the owner").hide(owner)
	s.reply("hidden twice").hide(moderator).hide(owner)
	s.reply("hidden, then removed").flag(visitor).hide(moderator).remove(owner)
	s.reply("hidden from above, removed from below").hide(lead).remove(owner)
	s.reply("removed from below, hidden by the DAO").remove(owner).byDAO("ModeratePost")
	s.reply("removed by the DAO").flag(visitor).byDAO("DeletePost")
	s.reply("restored").hide(moderator).restore(owner)
	s.reply("restored, then cleared from above").hide(moderator).restore(admin).restore(lead)
	s.reply("restored, then edited").hide(moderator).restore(owner).edit()
	s.reply("restored, then hidden from above").hide(moderator).restore(admin).hide(owner)
	s.reply("restored by the DAO").remove(owner).byDAO("RestorePost")
	s.reply("labelled").call(moderator, "SetNSFW", s.post, "true", "Graphic")
}

func (s *staging) stageAppealed() {
	s.decide(s.Justice, s.reply("overturned").flag(visitor).hide(admin).appeal(), "yes")
	s.decide(s.Justice, s.reply("confirmed").hide(moderator).appeal(), "no")
	s.decide(s.Justice, s.reply("confirmed, then removed").hide(moderator).appeal(), "no")
	s.remove(owner)
	s.decide(s.Justice, s.reply("overturned at the second appeal").hide(moderator).appeal(), "no")
	s.decide(s.Justice, s.remove(owner).appeal(), "yes")
	s.decide(s.Justice, s.reply("unheard").hide(moderator).appeal(), "abstain")
	s.reply("appealed").flag(visitor).hide(moderator).appeal()
	s.reply("appealed, then removed").hide(moderator).appeal()
	s.remove(owner)
	s.author = contributor // a third pending appeal would stretch all of one author's windows
	s.reply("appealed, then restored").hide(moderator).appeal()
	s.restore(owner)
}

func (s *staging) stageThreads() {
	for _, function := range []string{"ModerateThread", "DeleteThread"} {
		created, _ := s.Forum.Call(s.t, author, "CreateThread", s.community, "Before "+function, "Text").Event("ThreadCreated")
		thread := created.Attrs["threadId"]
		s.post, s.posts[function] = created.Attrs["postId"], created.Attrs["postId"]
		s.call(visitor, "CreatePost", thread, s.post, "A reply inside")
		s.call(author, "Attach", s.post, "https://example.org/a.png", "a.png", "image/png")
		s.flag(visitor).call(author, "EditThreadTitle", thread, "After "+function)
		s.call(owner, function, thread, "Off topic")
	}
}

func (s *staging) call(from chain.Account, function string, args ...string) string {
	s.t.Helper()
	return s.Forum.Call(s.t, from, function, args...).Value()
}

func (s *staging) reply(stage string) *staging {
	s.posts[stage] = s.call(s.author, "CreatePost", s.thread, "0", "This post is: "+stage)
	return s.back(stage)
}

func (s *staging) back(stage string) *staging {
	require.Contains(s.t, s.posts, stage)
	s.post = s.posts[stage]
	return s
}

func (s *staging) act(from chain.Account, function string) *staging {
	s.t.Helper()
	s.call(from, function, s.post, function+" by "+from.Name)
	return s
}

func (s *staging) flag(from chain.Account) *staging    { return s.act(from, "FlagPost") }
func (s *staging) hide(from chain.Account) *staging    { return s.act(from, "ModeratePost") }
func (s *staging) remove(from chain.Account) *staging  { return s.act(from, "DeletePost") }
func (s *staging) restore(from chain.Account) *staging { return s.act(from, "RestorePost") }
func (s *staging) dismiss(from chain.Account) *staging { return s.act(from, "DismissFlags") }
func (s *staging) edit() *staging                      { return s.act(author, "EditPost") }

func (s *staging) caseID() string { return caseOf(s.t, s.Forum, s.post) }
func (s *staging) appeal() string { return s.call(s.author, "Appeal", s.caseID(), "It was fine") }

func caseOf(t *testing.T, forum harness.Realm, post string) string {
	t.Helper()
	return forum.Facts(t, "post/"+post)["caseId"]
}

func (s *staging) byDAO(message string) {
	s.decide(s.Moderation, s.Moderation.Call(s.t, lead, "ProposeJSON", "0",
		`{"messages": [{"type": "`+message+`", "payload": {"postId": `+s.post+`, "reason": "Decided by vote"}}]}`).Value(), "yes")
}

func (s *staging) decide(dao harness.Realm, proposal, choice string) {
	s.t.Helper()
	dao.Call(s.t, lead, "Vote", proposal, choice, "")
	if choice == "yes" {
		dao.Call(s.t, visitor, "Execute", "0", proposal)
	} else {
		dao.Call(s.t, visitor, "Close", "0", proposal)
	}
}
