package dev

import (
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/demo"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/source"
	"github.com/gnoforum/gnoforum/internal/web"
)

// welcome is what dev prints once it is ready.
type welcome struct {
	client  *chain.Client
	home    string
	site    string
	data    *data
	release source.Release
	signs   bool
}

func (w welcome) write(out io.Writer) error {
	var text strings.Builder
	fmt.Fprintf(&text, "\nOpen  %s%s\n", w.site, web.Page(w.data.Forum))
	fmt.Fprintf(&text, "Node  %s, chain id %s\n", w.client.Remote, w.client.ChainID)
	fmt.Fprintf(&text, "Keys  %s\n      in %s, with no password\n", strings.Join(demo.Roles, ", "), w.home)
	if w.signs {
		text.WriteString("\nEvery form on the pages works. Choose who you are at the top right.\n")
	} else {
		text.WriteString("\nThe pages only read, since other machines can reach -web.\n")
	}
	if w.data.Digest != w.release.Digest() {
		w.writeUpgrade(&text)
	} else if err := w.writeExamples(&text); err != nil {
		return err
	}
	text.WriteString("\nReady. Ctrl-C stops it.\n")
	_, err := io.WriteString(out, text.String())
	return err
}

func (w welcome) writeExamples(text *strings.Builder) error {
	f := forum.Forum{Client: w.client, Path: w.data.Forum}
	stats, err := f.Stats()
	if err != nil {
		return err
	}
	text.WriteString("\nTry these in another terminal:\n")
	tool := func(command string, args ...string) string {
		return shell(toolPath(), command, "-remote", w.client.Remote, "-home", w.home, "-url", w.site) + " \\\n    " + shell(args...)
	}
	if stats.Categories == 0 {
		fmt.Fprintf(text, "\n  %s\n", tool("call", demo.Lead, "CreateCommunity", "general", "General", "Talk about anything", "open"))
	}
	fmt.Fprintf(text, "\n  %s |\n  %s\n", shell("echo", "My first post, with **markdown**."), tool("post", "-category", "1", "-title", "Hello", demo.Member))
	fmt.Fprintf(text, "\n  %s\n", tool("call", demo.Visitor, "FlagPost", fmt.Sprint(stats.Posts+1), "Off topic"))
	return nil
}

func (w welcome) writeUpgrade(text *strings.Builder) {
	namespace := "release" + w.release.Digest()[:8]
	next := strings.Replace(w.release.Path(source.ForumDir), "/"+source.DefaultNamespace+"/", "/"+namespace+"/", 1)
	tool := toolPath()
	fmt.Fprintf(text, "\nThe sources have changed since this chain was made, and it still runs the old code.\n"+
		"To start afresh, give -data another folder. To copy the forum to the new code, at\n%s%s, run:\n\n  %s\n\n  %s\n\n  %s\n",
		w.site, web.Page(next),
		shell(tool, "export", "-remote", w.client.Remote, "-realm", w.data.Forum, "forum.jsonl"),
		shell(tool, "deploy", "-remote", w.client.Remote, "-home", w.home, "-namespace", namespace, "-import", demo.Lead),
		shell(tool, "import", "-remote", w.client.Remote, "-home", w.home, "-realm", next, "forum.jsonl", demo.Lead))
}

func toolPath() string {
	if tool, err := os.Executable(); err == nil {
		return tool
	}
	return "gnoforum"
}

var plainWord = regexp.MustCompile(`^[\w./:-]+$`)

// shell joins words so that a POSIX shell reads each back unchanged.
func shell(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		if quoted[i] = word; !plainWord.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
