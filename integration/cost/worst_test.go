package cost

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	maxPageGas   = 1e9
	maxPageBytes = 1 << 20
)

// pipes are characters that need escaping; the two kinds take different paths.
func pipes(seed, count int) string {
	return fmt.Sprint(seed, strings.Repeat("|_", count))[:count]
}

// worstBody is, by turns, the largest post that costs most to sandbox, to put in a
// form, to put in a link and to quote as JSON.
func worstBody(seed int) string {
	unit := []string{"<gno-foreigx\n", "<\n-", `"`, "\\n\x01", "<gno-foreign\n"}[seed%5]
	return fmt.Sprint(seed, "\n", strings.Repeat(unit, 40_000))[:39_999] + "."
}

// worstLinks is, by turns, the largest post that costs most to search for URLs.
func worstLinks(seed int) string {
	unit := []string{"http://A<gno-foreigx\n", "<A:A-AAAA\n", "http://" + strings.Repeat("(", 1900) + " ", "```:\n", "[<<<<-é"}[seed%5]
	return fmt.Sprint("@author1 ", seed, ":\n", strings.Repeat(unit, 40_000/len(unit)-4))
}

// growWorst fills community 4 with the largest content that the limits allow.
// It returns the routes that show it, and its thread with that one's case.
func growWorst(f *forum) (routes []string, thread, flagged string) {
	t, author, forum := f.t, f.author(0), f.Forum
	call := func(from chain.Account, function string, args ...string) string {
		return forum.Call(t, from, function, args...).Value()
	}
	community := call(f.Lead, "CreateCommunity", "worst", pipes(0, 64), pipes(0, 512), "open")
	for key, size := range map[string]int{"about": 512, "flag_text": 512, "rules": 5000} {
		call(f.Lead, "SetCommunitySetting", community, key, pipes(0, size))
	}
	created := 0
	lead := func(int) chain.Account { return f.Lead }
	f.fill(199, lead, func() chain.Call {
		parent, _ := strconv.Atoi(community)
		created++
		return forum.Msg("CreateCategory", id(parent+(created-1)/50), pipes(created, 64), pipes(created, 512))
	})
	var options []string
	for i := range 20 {
		options = append(options, pipes(i, 512))
	}
	thread = call(author, "CreatePoll", community, pipes(0, 200), worstLinks(1), pipes(0, 512), strings.Join(options, "\n"), "1d")
	opening := f.postCount()
	f.fill(40, f.author, func() chain.Call {
		created++
		return forum.Msg("CreateThread", community, pipes(created, 200), pipes(created, 1200))
	})
	first, _ := strconv.Atoi(thread)
	for i := range 20 {
		call(f.Lead, "PinThread", id(first+1+i), "true")
	}

	routes = []string{"thread/" + thread, "thread/" + thread + "?page=2&show=1", "thread/" + thread + "/voters"}
	attach := func(by chain.Account, post string) {
		f.fill(10, func(int) chain.Account { return by }, func() chain.Call {
			return forum.Msg("Attach", post, "https://"+pipes(0, 504), pipes(0, 128), pipes(0, 128))
		})
	}
	attach(author, id(opening))
	for i := range 50 {
		text := worstBody(5 * i)
		if i < repliesInAPage {
			text = worstLinks(5*i + 1)
		}
		if i >= 30 && i < 40 {
			text = worstLinks(i)
		}
		if i >= 45 {
			text = worstBody(i)
		}
		post := call(f.author(i), "CreatePost", thread, id(opening), text)
		if i >= 45 || (i >= 30 && i < 35) {
			routes = append(routes, "post/"+post, "post/"+post+"/edit", "post/"+post+"/flag")
		}
		if i < repliesInAPage {
			attach(f.author(i), post)
			f.Must(t, f.Lead, forum.Msg("SetUserTitle", community, f.author(i).String(), pipes(i, 32)))
			f.Must(t, f.flaggers[i], forum.Msg("FlagPost", post, pipes(i, 512)), forum.Msg("VoteOnPoll", thread, id(i+1)))
			flagged = call(f.flaggers[i], "FlagPost", id(opening), pipes(i, 512))
		} else if i < 2*repliesInAPage {
			f.Must(t, f.Lead, forum.Msg("ModeratePost", post, pipes(i, 512)), forum.Msg("MuteUser", community, f.author(i).String(), "", pipes(i, 512)))
		}
	}
	for i := range 21 {
		call(author, "EditPost", id(opening), worstBody(5+5*i))
	}
	call(author, "EditPost", id(opening), worstLinks(6))
	f.fill(100, func(int) chain.Account { return author }, func() chain.Call { created++; return forum.Msg("EditThreadTitle", thread, pipes(created, 200)) })
	call(author, "Subscribe", community)
	tags := make([]string, 32)
	for i := range tags {
		tags[i] = fmt.Sprintf("%032d", i)
	}
	call(f.Lead, "SetCommunitySetting", community, "tags", strings.Join(tags, " "))
	for i := range repliesInAPage {
		f.Must(t, f.Lead, forum.Msg("SetThreadTags", id(first+i), strings.Join(tags[27:], " ")), forum.Msg("WarnAuthor", id(opening), pipes(i, 512)),
			forum.Msg("React", id(opening+1+i), "1"), forum.Msg("React", id(opening+41+i), "1"))
		f.Must(t, f.flaggers[i], forum.Msg("RequestToJoin", community, pipes(i, 512)))
	}
	routes = append(routes, "c/worst/tag/"+tags[31], "c/worst/requests", "c/worst?sort=top", "thread/"+thread+"?sort=top", "thread/"+thread+"?page=3",
		"thread/"+call(author, "Repost", thread, community, worstBody(0)), "user/"+author.String()+"/inbox")

	post, user := "post/"+id(opening), "user/"+author.String()
	return append(routes, "", "c/worst", "c/worst/settings", "c/worst/members", "c/worst/muted", "category/"+community+"/manage",
		post+"/history", post+"/moderate", "flags", "case", "case/"+flagged, "log", "stats", user, user+"/feed",
		"search?q=absent", "search?q=%3C", "search?q="+strings.Repeat("%7C", 2000)), thread, flagged
}

func TestTheWorstContentBreaksNoPageAndBurdensNobody(t *testing.T) {
	f := newForum(newRig(t, 1))
	ordinary := func() []int64 {
		reply := f.Must(t, f.author(60), f.reply("1"))
		return []int64{reply.Gas, f.Must(t, f.author(60), f.thread()).Gas, f.Must(t, f.author(61), f.flag(reply.Value())).Gas,
			f.Forum.Call(t, f.author(60), "EditPost", reply.Value(), prose(0, 2000)).Gas}
	}
	before := ordinary()
	routes, thread, flagged := growWorst(f)
	for i, after := range ordinary() {
		assert.Less(t, after, 2*before[i], "ordinary call %d", i)
	}

	message := `{"type":"DismissFlags","payload":{"postId":%d,"reason":"` + pipes(0, 490) + `"}}`
	messages := make([]string, 20)
	for i := range messages {
		messages[i] = fmt.Sprintf(message, f.postCount()-52+i)
	}
	proposal := f.Moderation.Call(t, f.Lead, "ProposeJSON", "0", `{"description":"`+pipes(0, 4500)+`","messages":[`+strings.Join(messages, ",")+`]}`).Value()
	f.Moderation.Call(t, f.Lead, "Vote", proposal, "no", pipes(0, 512))

	check := func(name string, page sample) {
		size, err := strconv.Atoi(page[0].Value())
		require.NoError(t, err)
		t.Logf("%-40.40s %4.0fM gas %7d bytes", name, page.mean(gas)/1e6, size)
		assert.Less(t, page.mean(gas), maxPageGas, name)
		assert.Less(t, size, maxPageBytes, name)
	}
	asJSON := f.probe("json", f.Forum.Path, "JSON")
	for _, route := range routes {
		check("page "+route, f.page(route))
		check("JSON "+route, asJSON(route))
	}
	readEveryChange(f)
	check("the proposal", f.daoPage("proposal/"+proposal))

	// Under appeal, a case shows two versions.
	f.Forum.Call(t, f.Lead, "ModerateThread", thread, pipes(0, 512))
	f.Forum.Call(t, f.author(0), "Appeal", flagged, pipes(0, 5000))
	check("its case", f.page("case/"+flagged))
	check("its case, at one version", f.page("case/"+flagged+"?version=1"))
	check("the appeal", f.probe("court", f.Justice.Path, "Render")("proposal/0"))

	passWorstVotes(f)
	check("the DAO's list", f.daoPage("pending"))
	check("the DAO's list in JSON", f.probe("daojson", f.Moderation.Path, "JSON")("pending"))
}

// passWorstVotes leaves a page of the largest proposals unexecuted, in groups of
// five on the same posts, so that each has all its earlier ones looked up.
func passWorstVotes(f *forum) {
	first := f.postCount() - 80
	for n := range 20 {
		messages := make([]string, 20)
		for i := range messages {
			messages[i] = fmt.Sprintf(`{"type":"SetNSFW","payload":{"postId":%d,"nsfw":true}}`, first+n/5*20+i)
		}
		proposal := f.Moderation.Call(f.t, f.Lead, "ProposeJSON", "0", `{"title":"`+pipes(n, 100)+`","messages":[`+strings.Join(messages, ",")+`]}`).Value()
		f.Moderation.Call(f.t, f.Lead, "Vote", proposal, "yes", "")
	}
}

// readEveryChange fails if a page of Changes is more than one query can give,
// since no backup or index could then be made.
func readEveryChange(f *forum) {
	for pages, cursor := 0, ""; pages == 0 || cursor != ""; pages++ {
		var page struct{ Next, Error string }
		require.NoError(f.t, json.Unmarshal([]byte(f.Forum.Eval(f.t, fmt.Sprintf(`Changes("1", %q)`, cursor))), &page))
		require.Empty(f.t, page.Error)
		cursor = page.Next
	}
}
