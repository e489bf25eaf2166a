package cost

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// dearestUnit makes the text that costs most to show, for each byte.
const dearestUnit = "\n   <GnO-foreigN"

// repeated starts with the signs that make a page search a text for links and tags.
func repeated(unit string, size int) string {
	return ":<" + strings.Repeat(unit, size/len(unit)) + "x"
}

// dearestSigns are the characters that cost most to escape: one of each size.
var dearestSigns = []string{"~", "\u2065", "\U0001e7ff"}

func filled(sign string, seed, size int) string {
	return fmt.Sprintf("%02d", seed) + strings.Repeat(sign, size-2)
}

func fullPoll(sign string) string {
	options := make([]string, 20)
	for i := range options {
		options[i] = filled(sign, i, 512)
	}
	return strings.Join(options, "\n")
}

// The pages' budgets are tested with dearestUnit, so no other may cost much more.
func TestNoTextIsDearerThanTheOneThatPagesAreTestedWith(t *testing.T) {
	f := newForum(newRig(t, 1))
	cost := func(unit string) float64 {
		return f.page("thread/" + f.Forum.Call(t, f.author(0), "CreateThread", "1", "Title", repeated(unit, 39_900)).Value()).mean(gas)
	}
	units := []string{"\n<-", "<<-", "\n</GNO-foreign", "\n<gno-", "<" + strings.Repeat("A", 39), "\n> - 1. ", "\n```a", "http://a_ "}
	for _, filler := range []string{"N", "N(", "é", "9", "g-", "~9999"} {
		units = append(units, " http://"+strings.Repeat(filler, 1900/len(filler)))
	}
	pieces := []string{"\n", "\n", "\n   ", "<", "</", "GnO-foreigN", "gno-", "-", "`", "```", "~~~", "[", "](", ":", "http://", "1", "@", "> ", "A", "é", "\\"}
	dice := rand.New(rand.NewPCG(1, 2))
	for len(units) < 32 {
		unit := make([]string, 1+dice.IntN(4))
		for i := range unit {
			unit[i] = pieces[dice.IntN(len(pieces))]
		}
		units = append(units, strings.Join(unit, ""))
	}
	most := 1.05 * cost(dearestUnit)
	for _, unit := range units {
		assert.Less(t, cost(unit), most, "%.40q", unit)
	}
}

func TestAPageOfTheDearestRepliesKeepsWithinItsGas(t *testing.T) {
	f := newForum(newRig(t, 1))
	thread := f.Must(t, f.author(0), f.thread()).Value()
	for i := range repliesInAPage {
		f.Forum.Call(t, f.author(i), "CreatePost", thread, "0", repeated(dearestUnit, 3700))
	}
	assertWithinGas(t, f.page("thread/"+thread))
}

// fullestCase has the longest post in two versions, a poll, files, twenty flags and
// the rulings of four ranks, all filled with one sign. It returns the case.
func (f *forum) fullestCase(text, sign string) string {
	t, author := f.t, f.author(0)
	full := func(seed, size int) string { return filled(sign, seed, size) }
	thread := f.Forum.Call(t, author, "CreatePoll", "1", full(0, 200), text, full(0, 512), fullPoll(sign), "1d").Value()
	opening, flagged := id(f.postCount()), ""
	f.fill(10, func(int) chain.Account { return author }, func() chain.Call {
		return f.Forum.Msg("Attach", opening, "https://"+pipes(0, 504), full(0, 128), full(0, 128))
	})
	for i := range repliesInAPage {
		flagged = f.Forum.Call(t, f.flaggers[i], "FlagPost", opening, full(i, 512)).Value()
	}
	f.Forum.Call(t, author, "EditPost", opening, text+"x")
	f.Forum.Call(t, f.author(50), "ModerateThread", thread, full(0, 512))
	for _, by := range []chain.Account{f.author(51), f.author(52), f.Lead} {
		for _, function := range []string{"DeleteThread", "ModerateThread", "DeleteThread"} {
			f.Forum.Call(t, by, function, thread, full(0, 512))
		}
	}
	return flagged
}

func TestTheFullestAppealKeepsItsPagesWithinTheirGas(t *testing.T) {
	f := newForum(newRig(t, 1))
	f.Must(t, f.Lead, f.Forum.Msg("SetRole", "1", f.author(50).String(), "moderator"), f.Forum.Msg("SetRole", "1", f.author(51).String(), "admin"),
		f.Forum.Msg("SetDeputy", f.author(52).String()))
	judges := make([]string, 20)
	for i := range judges {
		judges[i] = fmt.Sprintf(`{"type":"AddMember","payload":{"address":%q,"weight":1}}`, f.author(100+i))
	}
	seating := f.Justice.Call(t, f.Lead, "ProposeJSON", "1", `{"messages":[`+strings.Join(judges, ",")+`]}`).Value()
	f.Must(t, f.Lead, f.Justice.Msg("Vote", seating, "yes", ""), f.Justice.Msg("Execute", "1", seating))
	court, asJSON := f.probe("court", f.Justice.Path, "Render"), f.probe("json", f.Forum.Path, "JSON")

	for _, worst := range []struct{ text, sign, statement string }{
		{dearestUnit, dearestSigns[0], "~\n"}, {dearestUnit, dearestSigns[1], "\u2028"},
		{`"`, dearestSigns[2], dearestSigns[2]},
	} {
		flagged := f.fullestCase(repeated(worst.text, 39_900), worst.sign)
		statement := "x\n" + strings.Repeat(worst.statement, 4996/len([]rune(worst.statement))) + "~x"
		appeal := f.Forum.Call(t, f.author(0), "Appeal", flagged, statement).Value()
		for i := range 10 {
			f.Justice.Call(t, f.author(100+i), "Vote", appeal, []string{"yes", "no"}[i%2], "x"+strings.Repeat(worst.sign, 511))
		}
		assertWithinGas(t, f.page("case/"+flagged))
		assertWithinGas(t, asJSON("case/"+flagged))
		assertWithinGas(t, court("proposal/"+appeal))
	}
}

func assertWithinGas(t *testing.T, page sample) {
	t.Helper()
	t.Logf("%.0fM gas", page.mean(gas)/1e6)
	assert.Less(t, page.mean(gas), maxPageGas)
}

// The largest opening post, a poll and twenty replies with all that one can carry meet on one page.
func TestTheFullestFirstPageKeepsWithinItsGas(t *testing.T) {
	// The first size is the most that is not cut, and so leaves the rest of the page whole.
	for _, replyBytes := range []int{390, 3600} {
		t.Run(id(replyBytes), func(t *testing.T) { checkFullestFirstPage(t, replyBytes) })
	}
}

func checkFullestFirstPage(t *testing.T, replyBytes int) {
	t.Helper()
	f := newForum(newRig(t, 1))
	attach := func(by chain.Account, post string) {
		file := f.Forum.Msg("Attach", post, "https://"+pipes(0, 504), filled(dearestSigns[1], 0, 128), filled("~", 0, 128))
		f.Must(t, by, file, file, file)
	}
	thread := f.Forum.Call(t, f.author(0), "CreatePoll", "1", filled("~", 0, 200), filled("~", 0, 100)+repeated(dearestUnit, 39_880),
		filled("~", 0, 512), fullPoll("~"), "1d").Value()
	opening, replies := id(f.postCount()), make([]string, repliesInAPage)
	attach(f.author(0), opening)
	for i := range replies {
		replies[i] = f.Forum.Call(t, f.author(i), "CreatePost", thread, opening, repeated(dearestUnit, replyBytes)).Value()
		attach(f.author(i), replies[i])
		f.Must(t, f.Lead, f.Forum.Msg("SetUserTitle", "1", f.author(i).String(), filled(dearestSigns[1], i, 32)), f.Forum.Msg("Tip", replies[i]).Paying(1_234_567))
	}
	for value := range 8 {
		reactions := make([]chain.Call, len(replies))
		for i, reply := range replies {
			reactions[i] = f.Forum.Msg("React", reply, id(value+1))
		}
		f.Must(t, f.flaggers[value], reactions...)
	}
	f.Forum.Call(t, f.author(0), "AcceptAnswer", thread, replies[1])
	assertWithinGas(t, f.page("thread/"+thread))
	for i, reply := range replies {
		f.Forum.Call(t, f.Lead, "ModeratePost", reply, filled("~", i, 512))
	}
	assertWithinGas(t, f.page("thread/"+thread+"?show=1"))
}
