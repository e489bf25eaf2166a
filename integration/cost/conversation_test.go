package cost

import (
	"fmt"
	"strings"

	"github.com/gnoforum/gnoforum/internal/chain"
)

const mentionsInAPost = 5

// mentioning is a reply that names five of the authors, and ends as given.
func (f *forum) mentioning(threadID, ending string) chain.Call {
	f.talks++
	var names strings.Builder
	for i := range mentionsInAPost {
		fmt.Fprint(&names, "@author", (f.talks*7+i*23)%authorCount+1, " ")
	}
	return f.Forum.Msg("CreatePost", threadID, "0", names.String()+prose(f.talks, replyBytes-names.Len()-len(ending))+ending)
}

// growConversation fills the inboxes with size mentions, and gives a fifth of
// that many threads a score and a tag.
func (f *forum) growConversation(size int) {
	f.fill(size/mentionsInAPost-f.talks, f.author, func() chain.Call { return f.mentioning(f.deepThread, "") })
	lead, first := func(int) chain.Account { return f.Lead }, f.liked
	f.fill(size/5-first, lead, func() chain.Call { f.liked++; return f.Forum.Msg("SetThreadTags", id(2+f.liked), "help") })
	// Only a signing account can react, so these are calls and not a script.
	var reactions []chain.Call
	for thread := first + 1; thread <= f.liked; thread++ {
		var view struct{ FirstPostID int }
		f.Forum.JSON(f.t, "thread/"+id(2+thread), &view)
		if reactions = append(reactions, f.Forum.Msg("React", id(view.FirstPostID), "1")); len(reactions) == 50 || thread == f.liked {
			f.Must(f.t, f.Lead, reactions...)
			reactions = nil
		}
	}
}

func (f *forum) measureConversation() []result {
	moderator, oldThread := f.Account(f.t, "moderator"), func(i int) string { return id(4 + i*(f.threads-5)/f.samples) }
	byModerator := func(call func(i int) chain.Call) sample {
		return f.measure(func(i int) (chain.Account, chain.Call) { return moderator, call(i) })
	}
	mentions := f.byAuthors(func(int) chain.Call { f.replies++; return f.mentioning("1", "") })
	answers := f.byAuthors(func(i int) chain.Call {
		f.replies++
		return f.Forum.Msg("CreatePost", "1", mentions[(i+1)%f.samples].Value(), prose(i, replyBytes))
	})
	quoting := f.page(fmt.Sprint("thread/1?page=", f.replies/repliesInAPage))
	applicants := f.Accounts(f.t, fmt.Sprint("applicant", f.replies, "-"), f.samples)
	byApplicants := func(call chain.Call) sample {
		return f.measure(func(i int) (chain.Account, chain.Call) { return applicants[i], call })
	}
	return []result{
		{opMentions, mentions},
		{opHardest, f.byAuthors(func(i int) chain.Call { return f.mentioning(oldThread(i), "é") })},
		{"Reply to a post", answers},
		{"Thread page of answers", quoting},
		{"Inbox page", f.page("user/author1/inbox")},
		{"Top threads", f.page("c/bench?sort=top")},
		{"Trending threads", f.page("c/bench?sort=trending")},
		{"Threads with a tag", f.page("c/bench/tag/help")},
		{"Tagging", byModerator(func(i int) chain.Call {
			return f.Forum.Msg("SetThreadTags", oldThread(i), fmt.Sprint("news", []string{"", ",help"}[len(id(f.threads))%2]))
		})},
		{"Accepting an answer", byModerator(func(i int) chain.Call { return f.Forum.Msg("AcceptAnswer", "1", answers[i].Value()) })},
		{"Repost", f.byAuthors(func(i int) chain.Call { return f.Forum.Msg("Repost", oldThread(i), "2", "Worth a look") })},
		{"Request to join", byApplicants(f.Forum.Msg("RequestToJoin", "1", "I write the docs"))},
		{"Page of requests", f.page("c/bench/requests")},
		{"Answering a request", byModerator(func(i int) chain.Call { return f.Forum.Msg("AnswerRequest", "1", applicants[i].String(), "true") })},
		{"Warning", byModerator(func(i int) chain.Call { return f.Forum.Msg("WarnAuthor", answers[i].Value(), "Mind the rules") })},
		{"Hiding ten posts of an author", f.sweep(moderator)},
	}
}

func (f *forum) sweep(moderator chain.Account) sample {
	spammer := f.Account(f.t, fmt.Sprint("spammer", f.replies))
	f.fill(10, func(int) chain.Account { return spammer }, func() chain.Call { return f.reply(f.deepThread) })
	return sample{f.Forum.Call(f.t, moderator, "ModerateAuthor", "1", spammer.String(), "0", "Spam")}
}
