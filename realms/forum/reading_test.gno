package forum

import (
	"strings"
	"testing"

	"gno.land/p/gnoforum/json/v0"
)

func TestOnlyTheLongestRepliesAreCutAndOnlyOnAFullPage(cur realm, t *testing.T) {
	words := func(count int) string { return strings.Repeat("wordwords ", count) + "end" }
	start(cur, t, town+"guest CreatePost | 1 | 0 | "+words(3900)+"\nguest CreatePost | 1 | 0 | "+words(900)+`
		json thread/1 => posts.*.truncated=false,false,false,false
		guest CreatePost | 1 | 0 | `+words(3900)+`
		json thread/1 => posts.*.truncated=false,false,true,false,true
	`)
	if text := pick(json.Raw(JSON("thread/1")), []string{"posts", "2", "text"}); len(text) < 25_400 || !strings.HasSuffix(text, " wordwords") {
		t.Error("a cut falls between words, and as late as it can")
	}
}

func TestAnAnswerQuotesWhatAReaderMaySee(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreatePost | 1 | 2 | Quite so => 3
		json thread/1 => posts.2.quote.author=<author> | posts.2.quote.text=Replytext | posts.1.quote=null
		page post/3 => thread/1#post-2) Replytext
		page thread/1 => ###### Post 2
		author SetNSFW | 2 | true |
		json post/3 => quote.withheld=nsfw
		admin DeletePost | 2 | Why
		nowhere Replytext?show=1&nsfw=1
	`)
}

func TestListsLinkToAPostWithinItsThread(cur realm, t *testing.T) {
	start(cur, t, town+times(3, 22, "guest CreatePost | 1 | 0 | Reply{n}")+"other FlagPost | 22 | Why\nmoderator WarnAuthor | 22 | Why")
	for _, route := range []string{"c", "c/town", "user/<guest>", "user/<guest>/inbox", "user/<author>/inbox", "search?q=Reply22", "flags", "log", "post/22"} {
		play(cur, t, "page "+route+" => thread/1?page=2#post-22)")
	}
	play(cur, t, "admin SetCommunitySetting | 1 | comment_display | newest\npage post/2 => thread/1?page=2#post-2)")
}

func TestTitlesAreSearchedFirst(cur realm, t *testing.T) {
	start(cur, t, town+`
		author CreateThread | 1 | A rye starter | Text => 2
		author CreateThread | 1 | Starter for rye at the CAFÉ | Text => 3
		author CreateThread | 1 | Rye starter, hidden | Text => 4
		moderator ModerateThread | 4 | Why
		json search?q=starter%3F+rye => threads.*.id=3,2 | nextThreads=0
		json search?q=%22rye+starter%22&show=1 => threads.*.id=2
		json search?q=cafe => threads.*.id=3
		json search?q=rye&threads=2&posts=0 => threads.*.id=2 | posts.#=0
		json search?q=rye&posts=9 => threads.#=0 | posts.#=2
		json search?q=x&ids=5,2,2,99,3 => posts.*.id=2,3
	`)
}

func TestAPostAwayFromItsNSFWThreadHasAWarning(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest FlagPost | 2 | Why
		author SetNSFW | 1 | true |
		page post/2 => [!WARNING] NSFW
		page post/2/history => [!WARNING] NSFW
		page case/1 => [!WARNING] NSFW
		json post/2 => nsfw=false | inNsfw=true
	`)
	if !contains(Excerpt("post/2"), "[!WARNING] NSFW") {
		t.Error("its proposal has none")
	}
}

func TestWhatShowsAsNothingIsEmpty(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreatePoll | 1 | Poll | Text | Why | green tea¦green  tea | 1d !! is there twice
		guest CreatePoll | 1 | Poll | Text | Why | café¦café | 1d !! is there twice
		moderator MuteUser | 1 | <other> | 6M | !! with one meaning
		lead SetSetting | appeal_window | 6M !! with one meaning
		lead SetSetting | appeal_window | 1.5 days
		lead SetSetting | flag_deposit | 1.5GNOT
		json help => settings.appeal_window=36h | settings.flag_deposit=1500000
	`)
	for _, step := range []string{
		"guest CreateThread | 1 | {} | Text", "guest CreatePost | 1 | 0 | {}", "moderator ModeratePost | 2 | {}", "author EditPost | 2 | {}",
		"guest CreatePoll | 1 | Poll | Text | {} | a¦b | 1d", "admin SetCategoryTitle | 1 | {}", "author Attach | 2 | https://example.org | {} |",
	} {
		play(cur, t, strings.ReplaceAll(step, "{}", "\u200b\u3164\u200e")+" !! is empty")
	}
}

func TestASearchSaysWhenItsQueryIsTooLong(cur realm, t *testing.T) {
	start(cur, t, town+"page search?q="+strings.Repeat("a", 63)+" !! Only its first\npage search?q="+strings.Repeat("a", 64)+" => Only its first 63")
}
