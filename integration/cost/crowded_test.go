package cost

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// dearestUnit makes the text that costs most to show, for each byte.
const dearestUnit = "\n   <GnO-foreigN"

// repeated starts with the signs that make a page search a text for links and tags.
func repeated(unit string, size int) string {
	return ":<" + strings.Repeat(unit, size/len(unit)) + "x"
}

// The pages' budgets are tested with dearestUnit, so no other may cost much more.
func TestNoTextIsDearerThanTheOneThatPagesAreTestedWith(t *testing.T) {
	f := newForum(newRig(t, 1))
	cost := func(unit string) float64 {
		return f.page("thread/" + f.Forum.Call(t, f.author(0), "CreateThread", "1", "Title", repeated(unit, 3000)).Value()).mean(gas)
	}
	units := []string{"\n<-", "<<-", "\n</GNO-foreign", "\n<gno-", "<" + strings.Repeat("A", 39), "\n> - 1. ", "\n```a", "http://a_ "}
	pieces := []string{"\n", "\n", "\n   ", "<", "</", "GnO-foreigN", "gno-", "-", "`", "```", "~~~", "[", "](", ":", "http://", "1", "@", "> ", "A", "é", "\\"}
	dice := rand.New(rand.NewPCG(1, 2))
	for len(units) < 32 {
		unit := ""
		for range 1 + dice.IntN(4) {
			unit += pieces[dice.IntN(len(pieces))]
		}
		units = append(units, unit)
	}
	most := 1.05 * cost(dearestUnit)
	for _, unit := range units {
		assert.Less(t, cost(unit), most, "%q", unit)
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

func TestAnAppellantCannotTakeTheCourtsPageOverItsGas(t *testing.T) {
	f := newForum(newRig(t, 1))
	court := f.probe("court", f.Justice.Path, "Render")
	for _, unit := range []string{"~\n", "\U000e0100\n", "\u2065", "\n" + strings.Repeat(" ", 48) + "~"} {
		text := repeated(dearestUnit, 39_900)
		thread := f.Forum.Call(t, f.author(0), "CreatePoll", "1", pipes(0, 200), text, pipes(0, 512), fullPoll(), "1d").Value()
		opening := id(f.postCount())
		flagged := f.Must(t, f.flaggers[0], f.flag(opening)).Value()
		f.Forum.Call(t, f.author(0), "EditPost", opening, text+"x")
		f.Forum.Call(t, f.Lead, "ModerateThread", thread, pipes(0, 512))
		statement := "x" + strings.Repeat(unit, 4998/len([]rune(unit))) + "x"
		assertWithinGas(t, court("proposal/"+f.Forum.Call(t, f.author(0), "Appeal", flagged, statement).Value()))
	}
}

func assertWithinGas(t *testing.T, page sample) {
	t.Helper()
	t.Logf("%.0fM gas", page.mean(gas)/1e6)
	assert.Less(t, page.mean(gas), maxPageGas)
}

func fullPoll() string {
	options := make([]string, 20)
	for i := range options {
		options[i] = pipes(i, 512)
	}
	return strings.Join(options, "\n")
}

// The largest opening post, a poll and twenty hidden replies meet on one page.
func TestTheFullestFirstPageKeepsWithinItsGas(t *testing.T) {
	f := newForum(newRig(t, 1))
	for _, text := range []string{repeated(dearestUnit, 39_900), worstLinks(1)} {
		thread := f.Forum.Call(t, f.author(0), "CreatePoll", "1", pipes(0, 200), text, pipes(0, 512), fullPoll(), "1d").Value()
		opening := id(f.postCount())
		for i := range repliesInAPage {
			reply := f.Forum.Call(t, f.author(i), "CreatePost", thread, opening, text[:3000]).Value()
			f.Forum.Call(t, f.Lead, "ModeratePost", reply, pipes(i, 512))
		}
		assertWithinGas(t, f.page("thread/"+thread+"?show=1"))
	}
}
