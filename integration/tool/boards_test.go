package tool

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/source"
)

// manyItems is more than the tool asks for in one query.
const manyItems = 53

// cast are the people of the boards.
type cast struct{ partner, admin, moderator, guest, visitor, banned chain.Account }

// fillBoards leaves three boards, and returns when the first thread was written.
// In the first, posts 1 to 8 are those named here.
func fillBoards(t *testing.T, c *harness.Chain, b harness.Realm, who cast) (began string) {
	t.Helper()
	c.Must(t, c.Lead, b.Msg("CreateBoard", "Town_Hall", "true", "true"), b.Msg("CreateBoard", "drafts", "false", "false"),
		b.Msg("CreateBoard", "town-hall", "true", "true"), b.Msg("RenameBoard", "drafts", "staff"),
		b.Msg("InviteMember", "1", who.partner.String(), "owner"), b.Msg("InviteMember", "1", who.admin.String(), "admin"),
		b.Msg("InviteMember", "1", who.moderator.String(), "moderator"), b.Msg("InviteMember", "2", who.guest.String(), "guest"),
		b.Msg("Ban", "1", who.banned.String(), "48", "Spam"))
	c.Must(t, who.visitor, b.Msg("CreateThread", "1", "Welcome", awkwardText), b.Msg("RequestInvite", "2"),
		b.Msg("CreateReply", "1", "1", "0", "A comment"), b.Msg("CreateReply", "1", "1", "2", "To be deleted"), b.Msg("CreateReply", "1", "1", "3", "Three deep"),
		b.Msg("CreateReply", "1", "1", "0", "Rude"), b.Msg("CreateReply", "1", "1", "0", "Gone"),
		b.Msg("CreateThread", "1", "Two\nlines", strings.Repeat("Long. ", 6000)), b.Msg("CreateThread", "1", "Deleted", "Gone"))
	c.Must(t, who.guest, b.Msg("CreateRepost", "1", "1", "2", "Seen *this*?", "Look"), b.Msg("CreateRepost", "1", "8", "2", "An orphan", ""))
	c.Must(t, who.visitor, b.Msg("DeleteReply", "1", "1", "3"), b.Msg("DeleteReply", "1", "1", "6"), b.Msg("DeleteThread", "1", "8"),
		b.Msg("EditReply", "1", "1", "2", "An edited comment"))

	var threads, comments, answers, members []chain.Call
	for i := range manyItems {
		threads = append(threads, b.Msg("CreateThread", "3", fmt.Sprint("Thread ", i), "Text"))
		comments = append(comments, b.Msg("CreateReply", "1", "7", "0", fmt.Sprint("Comment ", i)))
		answers = append(answers, b.Msg("CreateReply", "1", "1", "4", fmt.Sprint("Answer ", i)))
		members = append(members, b.Msg("InviteMember", "2", chain.DevAccount(fmt.Sprint("invited", i)).String(), "guest"))
	}
	for _, calls := range [][]chain.Call{threads, comments, answers, members} {
		c.Must(t, c.Lead, calls...)
	}
	// No list has a hidden thread, and no later post gives the last one away.
	last := b.Call(t, who.visitor, "CreateThread", "1", "Spam", "Buy now").Value()
	b.Call(t, who.guest, "CreateReply", "1", last, "0", "Inside the hidden thread")
	c.Must(t, who.moderator, b.Msg("FlagReply", "1", "1", "5", "Unkind"), b.Msg("FlagThread", "1", last, "Advertising"))
	c.Must(t, c.Lead, b.Msg("SetFlaggingThreshold", "3", "2"), b.Msg("FreezeThread", "1", "7"), b.Msg("InviteMember", "3", who.moderator.String(), "moderator"))
	b.Call(t, who.moderator, "FlagThread", "3", "1", "Not enough")
	b.Call(t, c.Lead, "FreezeBoard", "3")
	return b.Eval(t, "func() int64 { t, _ := GetThread(1, 1); return t.CreatedAt() }()")
}

func TestMovingInFromBoards2(t *testing.T) {
	t.Parallel()
	c := harness.Start(t, harness.Options{Imports: harness.Boards2(t).Imports})
	b, _ := c.PublishBoards2(t)
	people := c.Accounts(t, "person", 6)
	who := cast{people[0], people[1], people[2], people[3], people[4], people[5]}
	began := fillBoards(t, c, b, who)

	file := filepath.Join(t.TempDir(), "boards.jsonl")
	exportFrom := func(kind, realm string) *harness.Process {
		return harness.Tool(t, "export", "-remote", c.Remote, "-from", kind, "-realm", realm, file)
	}
	_, guide, _ := strings.Cut(strings.Join(harness.Lines(t, filepath.Join(harness.Root(), "docs", "moving.md")), "\n"), "\n## Moving in from boards2\n")
	printed := harness.Bash(t, fmt.Sprintf("cd %q\ngnoforum() { %q \"$@\" -remote %s; }\n%s",
		filepath.Dir(file), harness.Program(t, "gnoforum"), c.Remote, harness.ShellBlocks(guide)[0])).Succeeds(t)
	lines := harness.Lines(t, file)
	f := c.Deploy(t, c.Lead, source.Options{Namespace: "moved", AwaitImport: true}).Forum
	f.Import(t, c.Lead, strings.Join(lines, "\n")).Succeeds(t)

	posts := allPosts(t, f)
	postWith := func(text string) string {
		for _, line := range lines {
			var post struct {
				Section, Text string
				ID            uint64
			}
			if json.Unmarshal([]byte(line), &post) == nil && post.Section == "posts" && post.Text == text {
				return fmt.Sprint(post.ID)
			}
		}
		require.Fail(t, "no post has this text", text)
		return ""
	}
	says := func(route string, want map[string]string) {
		t.Helper()
		facts := f.Facts(t, route)
		for path, value := range want {
			assert.Equal(t, value, strings.Trim(facts[path], `"`), "%s %s", route, path)
		}
	}

	t.Run("it says what it changed or left", func(t *testing.T) {
		for _, note := range []string{
			`Board "Town_Hall" is now c/town-hall-2.`, who.partner.String() + " is now an admin", `Board "staff" was unlisted`,
			`its title "Two\nlines" is now "Two lines"`, `"Seen *this*?" now heads its comment`, "reposts a thread that is deleted",
			`Board "town-hall", post 1: not carried: 1 flags`, "the powers of " + c.Lead.String(), "guests still need 3000",
		} {
			assert.Contains(t, printed, note)
		}
	})

	t.Run("every post came, with its author, time and place", func(t *testing.T) {
		require.Len(t, posts, 6+2+3*manyItems+2)
		require.Equal(t, awkwardText, posts[0].Text)
		require.Equal(t, strings.TrimSpace(strings.Repeat("Long. ", 6000)), posts[5].Text)
		says("post/1", map[string]string{"author": who.visitor.String(), "createdAt": began, "threadTitle": "Welcome"})
		says("post/2", map[string]string{"text": "An edited comment", "replyTo": "0"})
		says("post/3", map[string]string{"status": "deleted", "text": "", "replyTo": "2"})
		says("post/4", map[string]string{"text": "Three deep", "replyTo": "3"})
		says("post/"+postWith(fmt.Sprint("Answer ", manyItems-1)), map[string]string{"replyTo": "4", "author": c.Lead.String()})
		says("thread/2?page=3", map[string]string{"posts.12.text": fmt.Sprint("Comment ", manyItems-1)})
		says("thread/3", map[string]string{"repostOf": "1"})
		says("thread/4", map[string]string{"title": "An orphan"})
		require.Equal(t, "Seen \\*this\\*\\?\n\nLook", posts[6].Text)
	})

	t.Run("what was hidden is hidden, until a moderator restores it", func(t *testing.T) {
		for _, text := range []string{"Rude", "Buy now", "Inside the hidden thread"} {
			says("post/"+postWith(text), map[string]string{"text": ""})
		}
		require.NotContains(t, f.Render(t, "c/town-hall-2"), "Spam")
		says("case/1", map[string]string{"status": "upheld", "reason": "Unkind", "ruledBy": who.moderator.String(), "settled": "true"})
		f.Call(t, who.moderator, "RestorePost", "5", "It is fine")
		says("post/5", map[string]string{"text": "Rude", "status": "visible"})
	})

	t.Run("people keep their powers, and what was frozen is archived", func(t *testing.T) {
		for account, role := range map[string]string{c.Lead.String(): "owner", who.partner.String(): "admin", who.admin.String(): "admin", who.moderator.String(): "moderator"} {
			assert.Regexp(t, `"role":"`+role+`"[^{}]*`+account, f.Eval(t, `JSON("c/town-hall-2/members")`))
		}
		says("c/drafts", map[string]string{"slug": "staff", "kind": "closed"})
		says("c/staff/requests", map[string]string{"requests.0.address": who.visitor.String()})
		require.Equal(t, manyItems+2, len(slices.DeleteFunc(slices.Clone(lines), func(line string) bool {
			return !strings.HasPrefix(line, `{"section":"members"`) || !strings.Contains(line, `"communityId":2`)
		})))
		assert.Contains(t, f.Refused(t, who.visitor, "CreateThread", "2", "Let me in", "Text"), "contributor")
		assert.Contains(t, f.Refused(t, who.banned, "CreatePost", "1", "0", "Text"), "muted")
		assert.Contains(t, f.Refused(t, who.visitor, "CreatePost", "2", "0", "Text"), "archived")
		assert.Contains(t, f.Refused(t, who.visitor, "CreateThread", "3", "Title", "Text"), "archived")
		require.Equal(t, fmt.Sprint(len(posts)+1), f.Call(t, who.visitor, "CreatePost", "1", "4", "Life goes on").Value())
		f.Call(t, who.guest, "CreateThread", "2", "Still a member", "Text")
	})

	t.Run("the forum has a new one's settings, and every page renders", func(t *testing.T) {
		require.Equal(t, c.Forum.Export(t)[1:3], f.Export(t)[1:3])
		for _, route := range []string{"", "c/staff", "c/town-hall", "log", "case/2?show=1", "thread/1?page=3", "thread/3", "post/2/history", "user/" + who.visitor.String()} {
			assert.NotContains(t, f.Facts(t, route), "error", route)
			assert.NotEmpty(t, f.Render(t, route), route)
		}
	})

	t.Run("a wrong realm is named, and the file stays", func(t *testing.T) {
		require.Contains(t, exportFrom("boards2", f.Path).Fails(t), "does not answer as boards2")
		require.Contains(t, exportFrom("boards2", "gno.land/r/nobody/boards").Fails(t), "has no live realm")
		require.Contains(t, exportFrom("gnoforum", b.Path).Fails(t), "does not answer as a forum")
		require.Contains(t, exportFrom("boards", b.Path).Fails(t), "give gnoforum or boards2")
		require.Equal(t, lines, harness.Lines(t, file))
	})
}
