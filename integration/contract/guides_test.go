package contract

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

// The guide for members sets up the shell that the others use. The
// operator's guide freezes its forum, so package tool pastes that one.
var guides = []string{"README.md", "docs/members.md", "docs/communities.md", "docs/moderation.md", "docs/dao.md", "docs/json.md"}

// pasteGuides runs their shell blocks, but for those that call make, in a
// folder that looks as the checkout does during `make dev`.
func pasteGuides(t *testing.T, dev *harness.Dev) {
	t.Helper()
	var script strings.Builder
	fmt.Fprintf(&script, "mkdir bin .dev\nln -s %q .dev/keys\n", dev.Home)
	for _, program := range []string{"gnoforum", "gnokey"} {
		fmt.Fprintf(&script, "printf '%%s\n' '#!/bin/sh' 'exec %q \"$@\" -remote %s' > bin/%[3]s\nchmod +x bin/%[3]s\n", harness.Program(t, program), dev.Client.Remote, program)
	}
	for _, guide := range guides {
		blocks := 0
		for _, block := range harness.ShellBlocks(read(t, guide)) {
			if !strings.Contains("\n"+block, "\nmake ") {
				script.WriteString(block)
				blocks++
			}
		}
		require.Positive(t, blocks, guide)
	}
	output := harness.Bash(t, script.String()).Succeeds(t)
	require.Contains(t, output, `"status":"overturned"`)
}

func TestEveryLinkOfTheManualLeadsSomewhere(t *testing.T) {
	pages, err := filepath.Glob(filepath.Join(harness.Root(), "docs", "*.md"))
	require.NoError(t, err)
	for _, page := range append(pages, filepath.Join(harness.Root(), "README.md")) {
		text, err := os.ReadFile(page)
		require.NoError(t, err)
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(#[^)]+)?\)`).FindAllStringSubmatch(string(text), -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if _, err := os.Stat(target); assert.NoError(t, err, page) && link[2] != "" {
				assert.Contains(t, anchors(t, target), link[2], "%s links to %s", page, target)
			}
		}
	}
}

func anchors(t *testing.T, page string) (all []string) {
	t.Helper()
	text, err := os.ReadFile(page)
	require.NoError(t, err)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(string(text), -1) {
		words := regexp.MustCompile(`[^\w -]`).ReplaceAllString(strings.ToLower(heading[1]), "")
		all = append(all, "#"+strings.ReplaceAll(words, " ", "-"))
	}
	return all
}
