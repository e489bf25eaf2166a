package forum

import (
	"strings"
	"testing"

	"gno.land/p/gnoforum/forum/records/tables/v0"
)

func TestPosting(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreateThread | 9 | Title | Text !! category 9 does not exist
		guest CreateThread | 1 | | Text !! title is empty
		guest CreateThread | 1 | Two⏎lines | Text !! title has a line break
		guest CreateThread | 1 | `+strings.Repeat("a", 201)+` | Text !! title has 201 characters; the limit is 200
		guest CreateThread | 1 | Title | ⏎ !! text is empty
		guest CreateThread | 1 | Title | a`+"\x00"+`b !! text has a NUL
		guest CreateThread | 1 | Title | a`+"\xff"+`b !! text is not valid UTF-8
		guest CreateThread | 1 | `+strings.Repeat("語", 200)+` | `+"\ufeff"+`می‌خواهم`+"\r"+`⏎👩‍👧⏎ => 2
		json post/3 => text=می‌خواهم⏎👩‍👧 | opening=true | versions=1 | caseId=null | status=visible | nsfw=false
		guest CreatePost | 9 | 0 | Text !! thread 9 does not exist
		guest CreatePost | 1 | 3 | Text !! replyTo 3 is not a post of thread 1
		guest CreatePost | 1 | 9 | Text !! replyTo 9
		guest CreatePost | 1 | 2 | a`+"\r"+`⏎b => 4
		json thread/1 => postCount=3 | firstPostId=1 | author=<author> | posts.*.id=1,2,4 | posts.2.replyTo=2 | posts.2.text=a⏎b

		deputy SetSetting | max_posts_in_thread | 4
		guest CreatePost | 1 | 0 | Text
		guest CreatePost | 1 | 0 | Text !! limit of 4 posts
		deputy SetSetting | max_threads_in_category | 3
		guest CreateThread | 2 | Title | Text => 3
		guest CreateThread | 1 | Title | Text
		guest CreateThread | 1 | Title | Text !! limit of 3 threads
		moderator MoveThread | 3 | 1 !! limit of 3 threads
	`)
}

func TestRepliesArePagedEitherWay(cur realm, t *testing.T) {
	start(cur, t, town+times(3, 46, "guest CreatePost | 1 | 2 | Text {n} => {n}")+`
		json thread/1 => pages=3 | posts.#=21 | posts.20.id=21
		json thread/1?page=2 => posts.#=20 | posts.0.id=22
		json thread/1?page=99999999999999999999 => page=3 | posts.*.id=42,43,44,45,46
		json post/21 => threadPage=1
		json post/22 => threadPage=2
		page post/42 => thread/1?page=3
		admin SetCommunitySetting | 1 | comment_display | newest
		json thread/1 => posts.0.id=1 | posts.1.id=46 | posts.20.id=27
		json thread/1?page=3 => posts.*.id=6,5,4,3,2
		json post/27 => threadPage=1
		json post/26 => threadPage=2
		json user/<guest> => postCount=44 | posts.#=20 | posts.0.id=46 | next=26
		json user/<guest>?from=6 => posts.*.id=6,5,4,3 | next=null
	`)
}

func TestEveryVersionStaysReadable(cur realm, t *testing.T) {
	long := strings.Repeat("a", 40000)
	start(cur, t, town+`
		guest EditPost | 2 | Mine !! does not belong to <guest>
		author EditPost | 2 | Replytext !! already has this text
		author EditPost | 2 | `+long+`b !! text has 40001 bytes; the limit is 40000
		author EditPost | 2 | `+long+`
		json thread/1 => posts.1.truncated=false
		author EditPost | 2 | Third
		json post/2 => text=Third | versions=3
		json post/2/history => versions.*.version=3,2,1 | versions.1.truncated=true | versions.2.text=Replytext
		json post/2/history?version=2 => versions.0.truncated=false
		page thread/1 => [edited](/r/gnoforum/forum/v0:post/2/history)
	`+times(3, 100, "author EditPost | 2 | Edit {n}")+`
		author EditPost | 2 | More !! limit of 100 edits
	`+times(1, 100, "author EditThreadTitle | 1 | Title {n}")+`
		author EditThreadTitle | 1 | More !! limit of 100 new titles
		json post/1/history => earlierTitles.0=Firsttitle | earlierTitles.#=100
		author CreateFinalPost | 1 | 0 | Final => 3
		author EditPost | 3 | New !! is final
		author DeletePost | 2 |
		json post/2/history => versions.#=0
	`)
	if versions := len(rows(tables.Version)); versions != 0 {
		t.Errorf("%d versions outlived their post", versions)
	}
}

func TestDeleting(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreatePost | 1 | 2 | Answer => 3
		author DeletePost | 1 | !! opens thread 1; use DeleteThread
		moderator ModeratePost | 1 | Why !! use ModerateThread
		admin DeletePost | 2 | !! reason is empty
		moderator ModeratePost | 2 | !! reason is empty
		moderator ModeratePost | 2 | Why
		json thread/1 => postCount=2 | moderatedPostCount=1
		author EditPost | 2 | New !! post 2 is hidden
		author DeletePost | 2 |
		author DeletePost | 2 | !! post 2 is deleted
		json thread/1 => postCount=2 | moderatedPostCount=0 | posts.1.status=deleted | posts.2.text=Answer
		guest EditPost | 3 | Better answer
		author FlagPost | 3 | Why

		author DeleteThread | 1 |
		json thread/1 => status=deleted | title= | postCount=1 | posts.2.text=Better answer
		json category/1 => threadCount=0 | moderatedThreadCount=0
		nowhere Firsttitle Openingtext Replytext?show=1&nsfw=1
		guest CreatePost | 1 | 0 | Text !! this thread is deleted
		moderator MoveThread | 1 | 2
		moderator RestoreThread | 1 | !! is erased
		guest EditPost | 3 | Still mine
		guest DeletePost | 3 |
	`)
}

func TestDeletingAHiddenThreadDoesNotShowItsReplies(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator ModerateThread | 1 | Why
		moderator ModeratePost | 2 | Why !! thread 1 is hidden
		guest CreatePost | 1 | 0 | Text !! this thread is hidden
		nowhere Firsttitle Openingtext Replytext
		json thread/1?show=1 => title=Firsttitle | posts.1.text=Replytext
		author DeleteThread | 1 |
		json post/2 => text= | withheld=thread-hidden
	`)
}

func TestPolls(cur realm, t *testing.T) {
	options := strings.ReplaceAll(times(1, 20, "o{n}"), "\n", "⏎")
	start(cur, t, town+`
		author CreatePoll | 1 | Title | Text | Why | only | 1d !! a poll has 2 to 20 options
		author CreatePoll | 1 | Title | Text | Why | `+options+`more | 1d !! a poll has 2 to 20 options
		author CreatePoll | 1 | Title | Text | Why | a ¦ a | 1d !! option "a" is there twice
		author CreatePoll | 1 | Title | Text | | a¦b | 1d !! question is empty
		author CreatePoll | 1 | Title | Text | Why | a¦b | 0s !! duration "0s"
		author CreatePoll | 1 | Title | Text | Why | `+options+` | 1d => 2
		author CreatePoll | 1 | Title | Text | Why | a¦b ⏎⏎ c | 1h => 3
		json thread/3 => poll.options.*=a|b,c
		guest VoteOnPoll | 1 | 1 !! has no poll
		guest VoteOnPoll | 3 | 0 !! option 0 is not from 1 to 2
		guest VoteOnPoll | 3 | 3 !! option 3
		guest VoteOnPoll | 3 | 2
		guest VoteOnPoll | 3 | 1 !! already voted
		json thread/3 => poll.votes.*=0,1
		json thread/3/voters => voters.0.voter=<guest> | voters.0.option=2
		page thread/3 => 1 (100%)
		wait 1h
		author VoteOnPoll | 3 | 1 !! has ended
		page thread/3 !! VoteOnPoll
		author DeleteThread | 3 |
		json thread/3 => poll=null
	`)
}

func TestReactions(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest React | 2 | 9 !! value 9 is not from 0 to 8
		guest React | 2 | -1 !! value -1
		guest React | 2 | 0 !! is already 0
		guest React | 2 | 8
		author React | 2 | 1
		guest React | 2 | 1
		json post/2 => reactions.*=2,0,0,0,0,0,0,0
		page thread/1 => 👍 2
		guest React | 2 | 0
		json post/2 => reactions.0=1
		realm React | 2 | 1 !! is for signing accounts
	`)
}

func TestAttachments(cur realm, t *testing.T) {
	start(cur, t, town+`
		author Attach | 2 | http://example.org | Name | !! is not an https:// or ipfs://
		author Attach | 2 | javascript://x | Name | !! is not an https://
		author Attach | 2 | https://a b | Name | !! without blanks
		author Attach | 2 | https://`+strings.Repeat("a", 505)+` | Name | !! the limit is 512
		author Attach | 2 | HTTPS://example.org/a(b) | Plan | image/png => 1
		page post/2 => [Plan](https://example.org/a%28b%29)
	`+times(2, 10, "author Attach | 2 | ipfs://cid{n} | File | => {n}")+`
		author Attach | 2 | ipfs://cid | File | !! limit of 10 attachments
		moderator SetAttachmentArchived | 2 | 1 | true
		author SetAttachmentArchived | 2 | 1 | false !! at moderator rank
		json post/2 => attachments.#=9
		json post/2?show=1 => attachments.0.archived=true
		author DeleteAttachment | 2 | 2
		author DeleteAttachment | 2 | 2 !! has no attachment 2
		author Attach | 2 | ipfs://cid | File | => 11
		guest FlagPost | 2 | Why
		author DeleteAttachment | 2 | 3 !! is evidence in case 1
	`)
}

func TestNSFWStaysOutOfLists(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest Subscribe | 1
		author SetNSFW | 2 | true |
		author SetNSFW | 2 | true | !! already true
		json thread/1 => posts.1.text= | posts.1.withheld=nsfw
		json thread/1?nsfw=1 => posts.1.text=Replytext
		json post/2 => text=Replytext | nsfw=true
		json search?q=replytext => posts.#=0
		json search?q=replytext&nsfw=1 => posts.*.id=2
		moderator SetNSFW | 2 | false |

		author SetNSFW | 1 | true |
		json c => latest.#=0
		json user/<author> => posts.#=0
		json user/<guest>/feed => threads.#=0
		json user/<guest>/feed?nsfw=1 => threads.#=1
		json search?q=replytext => posts.#=0
		moderator SetNSFW | 1 | false |

		admin SetCommunitySetting | 1 | nsfw | true
		json category/1 => threads.#=0 | withheld=nsfw
		json category/1?nsfw=1 => threads.#=1
		json search?q=town => categories.#=0
		json c => latest.#=0
	`)
}

func TestSearch(cur realm, t *testing.T) {
	filler := strings.Repeat("x", 39990)
	start(cur, t, town+`
		guest CreateThread | 2 | Привет | Ünïcode body => 2
		json search?q=ПРИВЕТ+üNÏ => posts.*.id=3 | nextPosts=0
		json search?q=GRANDCHILD => categories.*.id=3
		json search?q=text => posts.*.id=2,1
		json search?q= => posts.#=0
	`+times(1, 3, "guest CreatePost | 1 | 0 | "+filler+" needle")+`
		json search?q=needle => posts.*.id=6,5,4 | nextPosts=3
		page search?q=needle => needle
		json search?q=firsttitle&categories=0&posts=3 => posts.*.id=1 | nextPosts=0
	`)
}

func TestNoPathPanicsOrIsEchoed(cur realm, t *testing.T) {
	start(cur, t, town+`
		json nope/[x](https://example.org) => error=There is no page at this path.
		page **bold**/[x](y) !! bold
		json thread/0 => error=There is no such thread.
		json post/99999999999999999999999 => error=There is no such post.
		json case/1 => error=There is no such case.
		json user/nobody => error=There is no such account.
		json category/4?page=0 => page=1 | pages=1
		page category/4?page=-1 => There is no thread here yet
		page log?page=abc => Every use of authority
	`)
	pieces := []string{"", "c", "town", "category", "thread", "post", "case", "user", "1", "0", "log", "flags", "history", "\xff", "%"}
	queries := []string{"", "?page=9&from=99999999999999999999&version=7", "?q=%ff%&posts=x&from=0,9", "?=&&show=1&nsfw=1"}
	for i, first := range pieces {
		for j, second := range pieces {
			path := first + "/" + second + "/" + pieces[(i*j)%len(pieces)] + queries[(i+j)%len(queries)]
			if Render(path) == "" || JSON(path)[0] != '{' || Excerpt(path) == "" {
				t.Errorf("%q has no page", path)
			}
		}
	}
}
