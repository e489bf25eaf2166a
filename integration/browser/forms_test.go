//go:build browser

package browser

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

func TestBrowser(t *testing.T) {
	dev := harness.StartDev(t)
	t.Run("every link and form of the demonstration", func(t *testing.T) { crawl(t, dev) })
	t.Run("screenshots", func(t *testing.T) { photograph(newVisitor(t, dev)) })
	t.Run("from a new thread to its appeal", func(t *testing.T) { postAndContest(newVisitor(t, dev)) })
	t.Run("a text that no form can hold, and a deposit", func(t *testing.T) { usePrefilledLinks(newVisitor(t, dev)) })
}

func postAndContest(v *visitor) {
	// In bash, gnoweb's command leaves a backslash before signs such as * and &,
	// so the texts sent that way have none.
	const text = "It's \"quoted\", is it?\n\n    C:\\Users\\ [x]\nПривет"
	v.open(v.dev.Page)
	v.follow("General")
	v.follow("New thread")
	v.does("member", "CreateThread", "title", "From a browser", "text", text)
	v.follow("General")
	v.follow("From a browser")
	v.sees("It's \"quoted\", is it?")
	thread := v.tab.MustInfo().URL
	v.does("visitor", "CreatePost", "text", "A first reply")
	v.sees("A first reply")

	v.follow("More")
	v.follow("Edit or delete")
	output, err := v.submit("member", "EditPost")
	require.Error(v.t, err)
	require.Contains(v.t, output, "already has this text")
	v.reload()
	v.does("member", "EditPost", "text", "Something rude")
	v.follow("edited")
	v.sees("Привет")

	v.open(thread)
	v.follow("Flag")
	v.does("visitor", "FlagPost", "reason", "It is rude")
	v.follow("case")
	v.sees("It is rude")
	casePage := v.tab.MustInfo().URL
	v.follow("make a proposal")
	v.does("lead", "ProposeDeletePost", "reason", "Against the rules")
	v.open(casePage)
	v.follow("proposal ")
	v.sees("Something rude")
	v.passProposal()
	v.open(thread)
	v.sees("Against the rules")
	require.NotContains(v.t, v.text(), "Something rude")

	v.open(casePage)
	v.does("member", "Appeal", "statement", "It was a quotation.\nPlease read it again.")
	v.follow("appeal ")
	v.sees("Please read it again.")
	v.passProposal()
	v.open(thread)
	v.sees("Something rude")
}

// passProposal is for a DAO whose one member is the lead.
func (v *visitor) passProposal() {
	proposal := v.tab.MustInfo().URL
	v.does("lead", "Vote", "choice", "yes", "rationale", "Agreed")
	v.sees("Agreed")
	v.follow("Execute")
	output, err := v.call("visitor")
	require.NoError(v.t, err, output)
	v.open(proposal)
	v.sees("Executed")
}

func usePrefilledLinks(v *visitor) {
	const text = "Open C:\\new\\table and \"read\" it."
	member, lead := chain.DevAccount("member"), chain.DevAccount("lead")
	post := v.dev.Forum.Call(v.t, member, "CreatePost", "1", "0", text).Value()
	v.open(fmt.Sprint(v.dev.Page, ":post/", post, "/edit"))
	v.follow("Edit the text")
	output, err := v.call("member")
	require.Error(v.t, err, output)
	require.Contains(v.t, output, "already has this text")

	v.dev.Forum.Call(v.t, member, "EditPost", post, text+"\n~~~\nA third line")
	v.open(fmt.Sprint(v.dev.Page, ":post/", post, "/edit"))
	output, err = v.submit("member", "EditPost", "text", v.tab.MustElement("md-renderer pre").MustProperty("textContent").Str())
	require.Error(v.t, err, output)
	require.Contains(v.t, output, "already has this text")

	const signs = "$HOME `a` & <b> **c**\n</gno-form> &amp; \\\\"
	v.dev.Forum.Call(v.t, member, "EditPost", post, signs)
	v.reload()
	require.Equal(v.t, signs, v.tab.MustElement("md-renderer textarea").MustProperty("value").Str())

	v.dev.Forum.Call(v.t, lead, "SetSetting", "post_deposit", "5000")
	v.open(v.dev.Page + ":thread/1")
	v.follow("Write a reply")
	v.find("label", "Add to the command").MustClick()
	output, err = v.call("member", "text", "A paid reply")
	require.NoError(v.t, err, output)
	v.open(v.dev.Page + ":thread/1")
	v.sees("A paid reply")
}
