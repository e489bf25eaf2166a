package tool

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/gnolang/gno/tm2/pkg/crypto/keys"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/demo"
)

// pasteCommands runs in bash the indented lines that dev printed after a heading.
func pasteCommands(t *testing.T, dev *harness.Dev, heading string) string {
	t.Helper()
	_, printed, found := strings.Cut(dev.Output(t), heading)
	require.True(t, found, dev.Output(t))
	return harness.Bash(t, strings.Join(regexp.MustCompile(`(?m)^  .*$`).FindAllString(printed, -1), "\n")).Succeeds(t)
}

// guideAsScript joins the guide's commands from "Deploying" on, and those that move a forum, aimed at this chain.
func guideAsScript(t *testing.T, dev *harness.Dev) string {
	t.Helper()
	guide, err := os.ReadFile(filepath.Join(harness.Root(), "docs", "operating.md"))
	require.NoError(t, err)
	_, examples, _ := strings.Cut(string(guide), "\n## Deploying\n")
	guide, err = os.ReadFile(filepath.Join(harness.Root(), "docs", "moving.md"))
	require.NoError(t, err)
	moving, _, _ := strings.Cut(string(guide), "\n## Moving in from boards2\n")
	var script strings.Builder
	fmt.Fprintf(&script, "ln -s %q keys\n", dev.Home)
	for _, program := range []string{"gnoforum", "gnokey"} {
		fmt.Fprintf(&script, "%s() { %q \"$@\" -remote %s; }\n", program, harness.Program(t, program), dev.Client.Remote)
	}
	return script.String() + strings.Join(harness.ShellBlocks(examples+moving), "")
}

func TestDevServesTheDemonstration(t *testing.T) {
	t.Parallel()
	dev := harness.StartDev(t)
	page, err := url.Parse(dev.Page)
	require.NoError(t, err)

	t.Run("gnoweb shows it", func(t *testing.T) {
		require.Contains(t, harness.Get(t, "http://"+page.Host), "Announcements")
		require.Contains(t, harness.Get(t, dev.Page+":c/general"), "Welcome")
	})

	t.Run("it has every stage of moderation", func(t *testing.T) {
		statuses := map[string]int{}
		for _, post := range allPosts(t, dev.Forum) {
			statuses[post.Status]++
		}
		require.Subset(t, statuses, map[string]int{"hidden": 4, "removed": 1, "deleted": 1})

		var stages []string
		for id := range 5 {
			var found struct {
				Status     string
				ProposalID *int
			}
			dev.Forum.JSON(t, fmt.Sprint("case/", id+1), &found)
			stages = append(stages, fmt.Sprint(found.Status, " ", found.ProposalID != nil))
		}
		require.Equal(t, []string{"open false", "open true", "upheld false", "upheld true", "appealed false"}, stages)
	})

	t.Run("its commands can be pasted", func(t *testing.T) {
		output := pasteCommands(t, dev, "Try these")
		require.Equal(t, 2, strings.Count(output, "Read it at http://"), output)
		posts := allPosts(t, dev.Forum)
		require.Equal(t, "My first post, with **markdown**.", posts[len(posts)-1].Text)
	})

	t.Run("the walk-through passes", func(t *testing.T) {
		script := fmt.Sprintf("REMOTE=%s KEYS=%q %q", dev.Client.Remote, dev.Home, filepath.Join(harness.Root(), "scripts", "walkthrough.sh"))
		require.Contains(t, harness.Bash(t, script).Succeeds(t), "was removed by proposal")
		posts := allPosts(t, dev.Forum)
		require.Equal(t, "removed", posts[len(posts)-1].Status)
	})

	t.Run("the operator's guide can be pasted", func(t *testing.T) {
		output := harness.Bash(t, guideAsScript(t, dev)).Succeeds(t)
		require.Regexp(t, `Nothing was sent. Importing \d+ records`, output)
		require.True(t, indexOf(t, dev.Forum).Frozen)
		successor := harness.Realm{Client: dev.Client, Path: "gno.land/r/next/forum/v0"}
		require.False(t, indexOf(t, successor).Frozen)
		require.Equal(t, export(t, dev.Forum)[1:], export(t, successor)[1:])
	})

	t.Run("a busy port is named", func(t *testing.T) {
		require.Regexp(t, dev.Client.Remote+".*already in use.*-rpc", harness.Tool(t, "dev", "-rpc", dev.Client.Remote, "-web", ":0", "-home", dev.Home).Fails(t))
		require.Regexp(t, page.Host+".*already in use.*-web", harness.Tool(t, "dev", "-rpc", ":0", "-web", page.Host, "-home", dev.Home).Fails(t))
	})

	t.Run("Ctrl-C stops it", func(t *testing.T) {
		require.True(t, strings.HasSuffix(dev.Interrupt(t).Succeeds(t), "Ctrl-C stops it.\n"), dev.Output(t))
	})
}

func TestDevNeverReplacesAKey(t *testing.T) {
	t.Parallel()
	home := t.TempDir()
	keybase, err := keys.NewKeyBaseFromDir(home)
	require.NoError(t, err)
	own, err := keybase.CreateAccount(demo.Lead, testMnemonic, "", "", 0, 0)
	require.NoError(t, err)

	require.Contains(t, harness.Tool(t, "dev", "-rpc", ":0", "-web", ":0", "-home", home).Fails(t), `another key called "lead"`)
	kept, err := keybase.GetByName(demo.Lead)
	require.NoError(t, err)
	require.Equal(t, own.GetAddress(), kept.GetAddress())
}

func TestDevKeepsItsChain(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	unfinished := harness.Tool(t, "dev", "-rpc", ":0", "-web", ":0", "-home", t.TempDir(), "-data", dir)
	unfinished.Await(t, "Deploying")
	unfinished.Kill()

	dev := harness.StartDev(t, "-data", dir, "-empty")
	require.Equal(t, 3, strings.Count(pasteCommands(t, dev, "Try these"), "Read it at http://"))
	require.Contains(t, harness.Tool(t, "dev", "-rpc", ":0", "-web", ":0", "-home", t.TempDir(), "-data", dir).Fails(t), "another gnoforum dev is using")

	var acknowledged []string
	for round := range 2 {
		acknowledged = append(acknowledged, killUnderLoad(t, dev, round)...)
		dev = harness.StartDev(t, "-data", dir)
		require.NotContains(t, dev.Output(t), "Deploying")

		copies := map[string]int{}
		for _, post := range allPosts(t, dev.Forum) {
			copies[post.Text]++
			require.Equal(t, 1, copies[post.Text], post.Text)
		}
		for _, text := range acknowledged {
			require.Equal(t, 1, copies[text], text)
		}
	}
	before := allPosts(t, dev.Forum)
	dev.Interrupt(t).Succeeds(t)

	pretendOtherSources(t, dir)
	dev = harness.StartDev(t, "-data", dir)
	pasteCommands(t, dev, "The sources have changed")
	upgraded := harness.Realm{Client: dev.Client, Path: dev.Await(t, `-realm (gno.land/r/release\S+)`)[1]}
	require.Equal(t, before, allPosts(t, upgraded))
}

// killUnderLoad kills dev while four accounts post, and returns the texts that it had acknowledged.
func killUnderLoad(t *testing.T, dev *harness.Dev, round int) []string {
	t.Helper()
	const killAfter, mostEach = 30, 200
	var mutex sync.Mutex
	var acknowledged []string
	var posters sync.WaitGroup
	// The client would otherwise wait for the node to come back.
	alive, giveUp := context.WithCancel(t.Context())
	defer giveUp()
	client := dev.Client.WithContext(alive)
	for _, role := range []string{demo.Member, demo.Visitor, demo.Contributor, demo.Owner} {
		posters.Go(func() {
			account := chain.DevAccount(role)
			for i := range mostEach {
				text := fmt.Sprint("round ", round, ", post ", i, " of ", role)
				if _, err := client.Call(account, dev.Forum.Msg("CreatePost", "1", "0", text)); err != nil {
					return
				}
				mutex.Lock()
				if acknowledged = append(acknowledged, text); len(acknowledged) == killAfter {
					dev.Kill()
					giveUp()
				}
				mutex.Unlock()
			}
		})
	}
	posters.Wait()
	require.GreaterOrEqual(t, len(acknowledged), killAfter)
	return acknowledged
}

// pretendOtherSources makes the folder look as if another build had filled it.
func pretendOtherSources(t *testing.T, dir string) {
	t.Helper()
	file := filepath.Join(dir, "gnoforum.json")
	note, err := os.ReadFile(file)
	require.NoError(t, err)
	var fields struct{ Digest string }
	require.NoError(t, json.Unmarshal(note, &fields))
	require.NoError(t, os.WriteFile(file, []byte(strings.Replace(string(note), fields.Digest, "other", 1)), 0o600))
}
