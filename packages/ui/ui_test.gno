package ui

import (
	"math/rand"
	"strings"
	"testing"
	"time"

	"gno.land/p/moul/txlink/v0"
	"gno.land/p/nt/markdown/foreign/v0"
	"gno.land/p/nt/markdown/sanitize/v0"
	"gno.land/p/nt/uassert/v0"
)

func ExampleText() {
	println(Link(Text("**not bold** | @nobody"), "/r/demo"))
	// Output: [\*\*not bold\*\* &#124; \@nobody](/r/demo)
}

func randomText(random *rand.Rand, pieces ...string) (text string) {
	for n := random.IntN(10); n > 0; n-- {
		text += pieces[random.IntN(len(pieces))]
	}
	return text
}

func TestBodyEqualsForeign(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for round := 0; round < 600; round++ {
		text := randomText(random, "\n", "\n", "\r", " ", "  ", "\t", "<", "</", "gno-foreign", "<gno-foreign>", "</GNO-FOREIGN/>", "</gno-foreig", "é", "x")
		uassert.Equal(t, foreign.Foreign(text), Body(text))
	}
}

func TestActionEqualsTxlinkAndRoutesReadItBack(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	for round := 0; round < 150; round++ {
		text := "a" + randomText(random, " ", "\n", "&", "=", "%", "+", "(", ")", "$", "?", "/", "é", "~", "_", "Z", "9", "\\", "\xff")
		uassert.Equal(t, strings.ReplaceAll(txlink.Realm("gno.land/r/x").Call("F", "text", text), "+", "%20"), Action("/r/x", "F", "text", text))
		uassert.Equal(t, text, ParseRoute(With("search?a=1", "q", text)).Get("q"))
	}
}

func TestTimeEqualsTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 12))
	times := []uint64{0, 951782400, 951868799, 1709164800, 1735689599, 4107542400}
	for len(times) < 150 {
		times = append(times, random.Uint64N(1<<33))
	}
	for _, unix := range times {
		uassert.Equal(t, time.Unix(int64(unix), 0).UTC().Format("2006-01-02 15:04 UTC"), Time(unix))
	}
}

func TestText(t *testing.T) {
	uassert.Equal(t, "Plain words, 20", Text("Plain words, 20"))
	uassert.Equal(t, `\[x\]\(y\) \<b\> \$1\$ g&#49;abc a b`, Text("[x](y) <b> $1$ g1abc a\nb"))
	uassert.Equal(t, "👩\u200d👧 ab", Text("👩\u200d👧 a\u202eb"))
	uassert.Equal(t, "é…", Snippet("éé", 3))
	uassert.Equal(t, "It costs…", Snippet("It costs 1500", 10))
	uassert.Equal(t, "\u2068مرحبا 5\u2069", Text("مرحبا\u2069\u20295"))
	uassert.Equal(t, "a&#10;&#34;&#38;&#60;\\", Attribute("a\n\"&<\\"))
	uassert.True(t, FitsTextarea("a\\b\n\\"))
	for _, changed := range []string{`C:\new`, "    code", "\tcode"} {
		uassert.False(t, FitsTextarea(changed), changed)
	}
}

func TestBadPageNumbersShowTheNearestPage(t *testing.T) {
	for query, want := range map[string]uint64{"": 1, "0": 1, "-1": 1, "abc": 1, "%": 1, "2": 2, "4": 3, "99999999999999999999": 3} {
		page, pages := ParseRoute("/list//?page="+query).Page(41, 20)
		uassert.True(t, page == want && pages == 3, query)
	}
	page, pages := ParseRoute("list?page=1").Page(0, 20)
	uassert.True(t, page == 1 && pages == 1)
}

func TestFormats(t *testing.T) {
	uassert.Equal(t, "90s 2m 36h 7d", Duration(90)+" "+Duration(120)+" "+Duration(129600)+" "+Duration(604800))
	uassert.Equal(t, "just now · 1h ago · in 2d", Line(Relative(100, 159), "", Relative(0, 7199), Relative(200000, 0)))
	uassert.Equal(t, uint64(67), Percent(2, 3))
	uassert.Equal(t, uint64(0), Percent(0, 0))
	uassert.Equal(t, "\n[‹ Previous](/x?sort=a&page=1) · Page 2 of 2\n\n", Pager("/x?sort=a", 2, 2))
}

func TestExternalURLEqualsSanitize(t *testing.T) {
	random := rand.New(rand.NewPCG(13, 14))
	for round := 0; round < 100; round++ {
		url := "https://example.org/" + randomText(random, "(", ")", "<", ">", "\"", "\\", "|", "%", "%41", "&", "&amp;", "é", "a")
		uassert.Equal(t, sanitize.URL(url), ExternalURL(url))
	}
}

func TestSourceIsFencedAsSanitizeWould(t *testing.T) {
	for _, text := range []string{"a\nb", "```\ncode\n```", "`````"} {
		fence := sanitize.CodeFence(text, 3)
		uassert.Equal(t, "\n"+fence+"\n"+text+"\n"+fence+"\n\n", Source(text))
	}
}
