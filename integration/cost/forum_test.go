package cost

import (
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// The operations that both the budgets and the comparison name.
const (
	opReply      = "Reply"
	opThread     = "Thread"
	opFirstFlag  = "A post's first flag"
	opLift       = "Reply that lifts an old thread"
	opMentions   = "Reply with five mentions"
	opHardest    = "The same in an old thread, beyond ASCII"
	opEdit       = "Edit"
	opDelete     = "Delete"
	opThreadPage = "Thread page"
	opListPage   = "List of threads"
)

const (
	titleBytes = 60
	bodyBytes  = 500
	replyBytes = 280

	repliesInAPage = 20
)

// A result is an operation's sample, in the order measured.
type result struct {
	operation string
	sample
}

// forum grows our forum: a community with many threads, of which the first has
// many replies; a case for every reply; and as many proposals.
type forum struct {
	*rig
	page, daoPage    func(route string) sample
	threads, replies int
	cases, proposals int
	unflagged        []string // replies
	slowThread       string   // whose replies lie among all the others
	deepThread       string
	flaggers         []chain.Account
	liked            int // threads with a score and a tag
	talks            int // replies with mentions
}

func newForum(r *rig) *forum {
	f := &forum{rig: r, page: r.probe("forum", r.Forum.Path, "Render"), daoPage: r.probe("dao", r.Moderation.Path, "Render"), flaggers: r.Accounts(r.t, "flagger", 32)}
	r.Forum.Call(r.t, r.Lead, "CreateCommunity", "bench", "Benchmark", "", "open")
	r.Forum.Call(r.t, r.Lead, "SetRole", "1", r.Account(r.t, "moderator").String(), "moderator")
	// No account could otherwise raise enough flags; the check still runs.
	r.Forum.Call(r.t, r.Lead, "SetSetting", "flags_per_day", "1000000")
	r.Forum.Call(r.t, r.Lead, "SetCommunitySetting", "1", "tags", "help, news")
	r.Must(r.t, r.author(0), f.thread())
	r.Forum.Call(r.t, r.Lead, "CreateCategory", "1", "Second level", "")
	r.Forum.Call(r.t, r.Lead, "CreateCategory", "2", "Third level", "")
	f.deepThread = r.Forum.Call(r.t, r.Lead, "CreateThread", "3", "Deep", "Text").Value()
	for i := range r.authors {
		f.unflagged = append(f.unflagged, r.Must(r.t, r.author(i), f.reply(f.deepThread)).Value())
	}
	return f
}

func (f *forum) thread() chain.Call {
	f.threads++
	return f.Forum.Msg("CreateThread", "1", prose(f.threads, titleBytes), prose(f.threads, bodyBytes))
}

func (f *forum) reply(threadID string) chain.Call {
	if threadID == "1" {
		f.replies++
	}
	return f.Forum.Msg("CreatePost", threadID, "0", prose(f.replies, replyBytes))
}

func (f *forum) flag(postID string) chain.Call {
	return f.Forum.Msg("FlagPost", postID, "Off topic")
}

func (f *forum) propose() chain.Call {
	f.proposals++
	return f.Moderation.Msg("ProposeModerateThread", "1", "Off topic")
}

func (f *forum) postCount() int {
	var stats struct{ Posts int }
	f.Forum.JSON(f.t, "stats", &stats)
	return stats.Posts
}

// growPosts brings the threads and the replies to size.
func (f *forum) growPosts(size int) {
	f.fill(size-f.threads, f.author, f.thread)
	f.growConversation(size)
	f.slowThread = f.Must(f.t, f.author(0), f.thread()).Value()
	for gap := range repliesInAPage {
		first := f.postCount() + 1
		sender := func(tx int) chain.Account { return f.author(gap*7 + tx) }
		f.fill((size-f.replies)/(repliesInAPage-gap), sender, func() chain.Call { return f.reply("1") })
		for postID, last := first, f.postCount(); postID <= last; postID++ {
			f.unflagged = append(f.unflagged, id(postID))
		}
		f.Must(f.t, f.author(gap*6), f.reply(f.slowThread))
	}
}

// growCases brings the open cases and the proposals to size.
func (f *forum) growCases(size int) {
	for i := 0; len(f.unflagged) < size-f.cases; i++ {
		f.unflagged = append(f.unflagged, f.Must(f.t, f.author(i), f.reply(f.deepThread)).Value())
	}
	flagger := func(tx int) chain.Account { return f.flaggers[tx%len(f.flaggers)] }
	f.fill(size-f.cases, flagger, func() chain.Call {
		postID := f.unflagged[0]
		f.unflagged, f.cases = f.unflagged[1:], f.cases+1
		return f.flag(postID)
	})
	f.fill(size-f.proposals, func(int) chain.Account { return f.Lead }, f.propose)
}

func (f *forum) measureAll() []result {
	var results []result
	add := func(operation string, s sample) sample {
		results = append(results, result{operation, s})
		return s
	}

	replies := add(opReply, f.byAuthors(func(int) chain.Call { return f.reply("1") }))
	// The last full page has twenty replies by twenty authors.
	add(opThreadPage, f.page(fmt.Sprint("thread/1?page=", f.replies/repliesInAPage)))
	add("Thread page, replies far apart", f.page("thread/"+f.slowThread))
	add(opThread, f.byAuthors(func(int) chain.Call { return f.thread() }))
	add(opListPage, f.page("c/bench"))
	add(opFirstFlag, f.measure(func(i int) (chain.Account, chain.Call) { return f.flaggers[i], f.flag(replies[i].Value()) }))
	spare := add(opLift, f.byAuthors(func(i int) chain.Call { return f.reply(id(3 + i*(f.threads-4)/f.samples)) }))
	add("Reply three categories deep", f.byAuthors(func(int) chain.Call { return f.reply(f.deepThread) }))
	newcomers := f.Accounts(f.t, fmt.Sprint("newcomer", f.replies, "-"), f.samples)
	add("An account's first reply", f.measure(func(i int) (chain.Account, chain.Call) { return newcomers[i], f.reply("1") }))
	add(opEdit, f.byAuthors(func(i int) chain.Call { return f.Forum.Msg("EditPost", spare[i].Value(), prose(-i-1, replyBytes)) }))
	add("Reaction", f.byAuthors(func(i int) chain.Call { return f.Forum.Msg("React", replies[i].Value(), "1") }))
	add(opDelete, f.byAuthors(func(i int) chain.Call { return f.Forum.Msg("DeletePost", spare[i].Value(), "") }))
	add("A second flag", f.measure(func(i int) (chain.Account, chain.Call) { return newcomers[i], f.flag(replies[i].Value()) }))
	add("Queue page", f.page("flags"))
	add("Case page", f.page("case/1"))

	moderator := f.Account(f.t, "moderator")
	add("Ruling", f.measure(func(i int) (chain.Account, chain.Call) {
		return moderator, f.Forum.Msg("ModeratePost", replies[i].Value(), "Off topic")
	}))
	byLead := func(call func(i int) chain.Call) sample {
		return f.measure(func(i int) (chain.Account, chain.Call) { return f.Lead, call(i) })
	}
	proposals := add("Proposal", byLead(func(i int) chain.Call {
		f.proposals++
		return f.Moderation.Msg("ProposeDeletePost", replies[i].Value(), "Off topic")
	}))
	add("Vote", byLead(func(i int) chain.Call { return f.Moderation.Msg("Vote", proposals[i].Value(), "yes", "") }))
	add("Execute", byLead(func(i int) chain.Call { return f.Moderation.Msg("Execute", "0", proposals[i].Value()) }))
	add("List of proposals", f.daoPage(""))
	add("Home page", f.page(""))
	add("Log page", f.page("log"))
	add("Search with no match", f.page("search?q=absent"))
	return append(results, f.measureConversation()...)
}
