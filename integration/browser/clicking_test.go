//go:build browser

package browser

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// awkward has what a shell, a URL, HTML or gnoweb's text area would each change.
const awkward = "$HOME `ls` **bold** a&b &amp; 1+1 %20 \"quoted\" it's\n\n    C:\\new\\table \\\\\n</textarea><b>Привет</b> 你好"

func TestBrowser(t *testing.T) {
	dev := harness.StartDev(t)
	t.Run("every link and form of the demonstration", func(t *testing.T) { crawl(t, dev) })
	t.Run("screenshots", func(t *testing.T) { photograph(newVisitor(t, dev)) })
	t.Run("the tour", func(t *testing.T) { takeTour(newVisitor(t, dev)) })
	t.Run("from a new thread to its appeal", func(t *testing.T) { postAndContest(newVisitor(t, dev)) })
	t.Run("action links", func(t *testing.T) { useLinks(newVisitor(t, dev)) })
	t.Run("a double click posts once", func(t *testing.T) { clickTwice(newVisitor(t, dev)) })
	t.Run("a post cannot start a call", func(t *testing.T) { readHostilePost(newVisitor(t, dev)) })
	t.Run("another origin cannot submit", func(t *testing.T) { visitAnotherOrigin(newVisitor(t, dev)) })
	t.Run("with no key, gnoweb's command still works", func(t *testing.T) { copyCommand(newVisitor(t, dev)) })
	t.Run("deposits are filled in", func(t *testing.T) { payDeposits(newVisitor(t, dev)) })
}

func postAndContest(v *visitor) {
	v.open(v.dev.Page)
	v.follow("General")
	v.follow("New thread")
	v.does("CreateThread", "title", "From a $browser & `more`", "text", awkward)
	v.sees("From a $browser & `more`")
	require.Equal(v.t, awkward, v.lastPost().Text)
	require.Regexp(v.t, fmt.Sprint(`:thread/\d+\?page=1#post-`, v.lastPost().ID), v.url())
	thread := v.url()

	v.becomes("visitor")
	v.does("CreatePost", "text", awkward+" too")
	require.Equal(v.t, post{ID: v.lastPost().ID, Text: awkward + " too", Author: chain.DevAccount("visitor").String()}, v.lastPost())

	v.follow("More")
	v.follow("Edit or delete")
	v.submit("EditPost", "text", awkward+" by a stranger")
	require.Regexp(v.t, `^forum: EditPost is refused.*$`, v.refusal("EditPost"))
	v.becomes("member")
	require.Equal(v.t, awkward+" by a stranger", v.typed("text"))
	v.does("EditPost", "text", "Something rude")
	v.sees("Something rude")

	v.becomes("visitor")
	v.follow("Flag")
	v.does("FlagPost", "reason", "It is *rude* & `bad`")
	v.sees("It is *rude* & `bad`")
	casePage := v.url()
	v.becomes("moderator")
	v.does("ModerateThread", "reason", "Against the rules")
	v.open(thread)
	require.NotContains(v.t, v.text(), "Something rude")

	v.open(casePage)
	v.becomes("member")
	v.does("Appeal", "statement", "It was a quotation.\nPlease read it again.")
	v.follow("appeal ")
	v.sees("Please read it again.")
	v.becomes("lead")
	v.submit("Vote", "choice", "no", "rationale", "Agreed")
	require.Equal(v.t, "no", v.typed("choice"))
	// What was changed after the price was shown is priced again, not sent.
	v.submit("Vote", "choice", "yes")
	v.confirm()
	v.sees("Agreed")
	v.press("Execute")
	v.confirm()
	v.sees("Executed")
	v.open(thread)
	v.sees("Something rude")
}

func useLinks(v *visitor) {
	v.open(v.dev.Page + ":thread/1")
	v.does("CreatePost", "text", "A post to tip")
	page := fmt.Sprint(v.dev.Page, ":post/", v.lastPost().ID)
	v.becomes("visitor")
	v.open(page)
	v.press("🎉")
	v.confirm()
	v.sees("🎉 1")

	v.open(page)
	v.press("10 GNOT")
	require.Contains(v.t, v.price(), "and 10 GNOT sent with it")
	v.fill(v.tab.MustElement(".gnoforum-form"), ".send", "2.5GNOT")
	v.click(v.tab.MustElement(confirmButton))
	require.Contains(v.t, v.price(), "and 2.5 GNOT sent with it")
	v.confirm()
	require.EqualValues(v.t, 2_500_000, v.lastPost().Tips)
}

func clickTwice(v *visitor) {
	v.open(v.dev.Page + ":thread/1")
	before := v.lastPost().ID
	v.submit("CreatePost", "text", "Only once")
	priced := v.url()
	// A browser may drop the first of two quick submissions, so both are sent for certain.
	landings := v.tab.MustElement(confirmButton).MustEval(`() => Promise.all([1, 2].map(() =>
		fetch(this.form.action, {method: "POST", body: new URLSearchParams(new FormData(this.form))}).then(answer => answer.url)))`).Arr()
	require.Equal(v.t, landings[0].Str(), landings[1].Str())
	v.confirm()
	v.open(priced)
	require.False(v.t, v.tab.MustHas(confirmButton))
	require.Equal(v.t, before+1, v.lastPost().ID)
}

func payDeposits(v *visitor) {
	_, err := v.dev.Client.Call(chain.DevAccount("lead"), v.dev.Forum.Msg("SetSetting", "post_deposit", "5000"), v.dev.Forum.Msg("SetSetting", "flag_deposit", "300"))
	require.NoError(v.t, err)
	v.open(v.dev.Page + ":thread/1")
	v.submit("CreatePost", "text", "one\n\ntwo")
	require.Contains(v.t, v.price(), "and a deposit of 0.005 GNOT.")
	v.confirm()
	require.Equal(v.t, "one\n\ntwo", v.lastPost().Text)
	require.EqualValues(v.t, 5000, v.lastPost().Deposit)
}
