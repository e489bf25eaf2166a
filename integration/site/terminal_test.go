package site

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/action"
)

// shell runs the tool's commands against a chain.
type shell struct {
	t                   *testing.T
	remote, home        string
	stdin, editor, temp string
}

type outcome struct {
	stdout, stderr string
	failed         bool
}

func (s shell) piping(text string) shell { s.stdin = text; return s }

func (s shell) editing(editor string) shell { s.editor = editor; return s }

func (s shell) run(name string, args ...string) outcome {
	s.t.Helper()
	command := harness.Command(s.t, "gnoforum", append([]string{name, "-remote", s.remote, "-home", s.home}, args...)...)
	var stdout, stderr strings.Builder
	command.Stdout, command.Stderr = &stdout, &stderr
	command.Env = append(os.Environ(), "VISUAL=", "EDITOR="+s.editor, "TMPDIR="+s.temp)
	if s.stdin != "" {
		command.Stdin = strings.NewReader(s.stdin)
	}
	err := command.Run()
	if err != nil {
		require.ErrorAs(s.t, err, new(*exec.ExitError))
	}
	return outcome{stdout.String(), stderr.String(), err != nil}
}

func TestTheTerminal(t *testing.T) {
	t.Parallel()
	c := withThread(t, harness.Start(t, harness.Options{}))
	member := c.Account(t, "member")
	sh := shell{t: t, remote: c.Remote, home: harness.Keybase(t, member, c.Lead), temp: t.TempDir()}
	c.Must(t, c.Lead, c.Forum.Msg("SetSetting", "thread_deposit", "9000"), c.Forum.Msg("SetSetting", "post_deposit", "700"),
		c.Forum.Msg("SetSetting", "flag_deposit", "300"), c.Forum.Msg("SetSetting", "appeal_deposit", "50"))

	t.Run("post and reply take a text as it is, and add the deposit", func(t *testing.T) {
		file := filepath.Join(t.TempDir(), "text.md")
		require.NoError(t, os.WriteFile(file, []byte(awkward), 0o600))
		done := sh.run("post", "-category", "1", "-title", "-$1 & `x`", "-file", file, "member")
		require.Equal(t, "2\n", done.stdout, done.stderr)
		require.Equal(t, awkward, readPost(t, c, "2").Text)

		before := balance(t, c, "member")
		done = sh.piping(awkward).run("reply", "-thread", "2", "-to", "2", "member")
		require.Equal(t, "3\n", done.stdout, done.stderr)
		require.Equal(t, post{Text: awkward, Author: member.String(), ReplyTo: 2, Deposit: 700}, readPost(t, c, "3"))
		require.Contains(t, done.stderr, "It cost "+action.GNOT(before-balance(t, c, "member")-700))
		require.Contains(t, done.stderr, "a deposit of 0.0007 GNOT.\nRead it at http://127.0.0.1:8888/r/gnoforum/forum/v0:thread/2?page=1#post-3\n")
	})

	t.Run("the editor opens with the post, and a refused text is kept", func(t *testing.T) {
		refused := sh.editing("echo ' More' >>").run("edit", "-post", "3", c.Lead.Name)
		require.True(t, refused.failed)
		kept := regexp.MustCompile(`(?s)forum: .*-file (\S+)`).FindStringSubmatch(refused.stderr)
		require.NotNil(t, kept, refused.stderr)
		done := sh.run("edit", "-post", "3", "-file", kept[1], "member")
		require.Equal(t, outcome{stderr: done.stderr}, done)
		require.Equal(t, awkward+" More", readPost(t, c, "3").Text)
	})

	t.Run("call reaches all three realms", func(t *testing.T) {
		for _, step := range []struct{ args, prints string }{
			{"lead FlagPost 3 Rude", "1\n"}, {"lead ModeratePost 3 Rude", ""}, {"member Appeal 1 No", "0\n"}, {"lead justice.Vote 0 yes Fine", ""},
			{"lead ProposeDeletePost 3 Rude", "0\n"}, {"lead dao.Vote 0 no Fine", ""}, {"member Tip 1 -send 1.5GNOT", ""}, {"nobody Can " + member.String() + " posts.create 1", "true\n"},
		} {
			done := sh.run("call", strings.Fields(step.args)...)
			require.Equal(t, outcome{stdout: step.prints, stderr: done.stderr}, done, step.args)
		}
		require.Contains(t, sh.run("call", "member", "JSON", "post/1").stdout, `"tips":1500000`)
		require.Contains(t, sh.run("call", "member", "Render", "post/2").stdout, `\u001b[2J`)
	})

	t.Run("a mistake is named, and costs nothing", func(t *testing.T) {
		before := balance(t, c, "member")
		for cause, done := range map[string]outcome{
			"dao.Vote or court.Vote":             sh.run("call", "member", "Vote", "0", "yes", ""),
			`no function "Flag"`:                 sh.run("call", "member", "Flag"),
			"FlagPost(postID, reason) takes 2":   sh.run("call", "member", "FlagPost", "1"),
			`postID is "x"`:                      sh.run("call", "member", "FlagPost", "x", "Rude"),
			"not an amount":                      sh.run("call", "-send", "1.5", "member", "Tip", "1"),
			"missing the function":               sh.run("call", "member"),
			"missing -thread":                    sh.piping("Text").run("reply", "member"),
			"thread 99":                          sh.piping("Text").run("reply", "-thread", "99", "member"),
			"the text is empty":                  sh.piping("\n").run("reply", "-thread", "1", "member"),
			"give -file, pipe it in":             sh.run("reply", "-thread", "1", "member"),
			"both the password and the text":     sh.piping("secret\nText").run("reply", "-thread", "1", "-insecure-password-stdin", "member"),
			`open \u001b[2J: no such file or di`: sh.run("reply", "-thread", "1", "-file", "\x1b[2J", "member"),
		} {
			assert.Equal(t, outcome{stderr: done.stderr, failed: true}, done, cause)
			assert.Contains(t, done.stderr, cause)
		}
		require.Equal(t, before, balance(t, c, "member"))
	})

	t.Run("version", func(t *testing.T) {
		require.Regexp(t, `^commit +\S+.*\ngno +v\d+\.\d+\.\d+\nexport format +\d+\n$`, harness.Tool(t, "version").Succeeds(t))
	})
}
