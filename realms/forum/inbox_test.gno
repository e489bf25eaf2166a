package forum

import "testing"

func TestAnInboxHasRepliesAndMentions(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreatePost | 1 | 0 | To the thread, and <author> again => 3
		other CreatePost | 1 | 3 | To a post, cc @<author> and <other> => 4
		other CreatePost | 1 | 4 | In code: `+"`<author>`"+` => 5
		json user/<author>/inbox => items.*.kind=mention,reply | items.*.postId=4,3 | items.*.actor=<other>,<guest> | items.0.threadId=1 | items.*.id=2,1 | next=null
		json user/<guest>/inbox => items.*.kind=reply
		json user/<other>/inbox => items.#=0
		json user/<author>/inbox?since=1 => items.*.postId=4
		page user/<author>/inbox => thread/1#post-4
		moderator ModeratePost | 4 | Why
		json user/<author>/inbox?show=1 => items.*.postId=3
		moderator ModerateThread | 1 | Why
		json user/<author>/inbox => items.*.kind=ruling | items.0.caseId=2
	`)
}

func TestTheFirstFiveMentionsAreDelivered(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreateThread | 1 | Title | <a1> <a1> <a2>, (<a3>) @<a4> <a5>. <a6>
		json user/<a1>/inbox => items.#=1
		json user/<a5>/inbox => items.*.kind=mention
		json user/<a6>/inbox => items.#=0
	`)
}

func TestModerationReachesTheInbox(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator WarnAuthor | 2 | !! reason is empty
		moderator WarnAuthor | 2 | Mind rule 2
		json post/2 => status=visible | caseId=null
		moderator ModeratePost | 2 | Why
		author Appeal | 1 | Why => 0
		json user/<moderator>/inbox => items.*.kind=appeal
		court EndProposal | 1 | 0 | passed
		json user/<author>/inbox => items.*.kind=appeal,ruling,warning
		page user/<author>/inbox => Mind rule 2
	`)
}

func TestAFloodHidesNoRuling(cur realm, t *testing.T) {
	start(cur, t, town+"moderator ModeratePost | 2 | Why\n"+times(1, 21, "author CreatePost | 1 | 0 | Text")+
		times(3, 23, "g{n} FlagPost | {n} | Why\nguest CreatePost | 1 | 0 | Flood")+`
		json user/<author>/inbox => items.#=20 | next=2 | cases.0.id=1
		json user/<author>/inbox?from=2 => items.*.kind=reply,ruling | next=null
		json user/<author>/inbox?only=moderation => items.*.kind=ruling
		page user/<author>/inbox => Rulings still in their time to appeal
		json user/<author> => cases.#=20 | cases.0.status=upheld | cases.1.id=22 | nextCases=20
		json user/<author>?cases=20 => cases.*.id=3,2 | nextCases=null
		page user/<author> => Its author can appeal until
	`)
}
