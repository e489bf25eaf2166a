package markup

import (
	"math/rand"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
)

const account = "g1jg8mtutu9khhfwc4nxmuhcpftf0pajdhfvsqf5"

// In these, « and » mark what must become a link, and ´ is a backtick.
var linkCases = []string{
	"See «https://example.org/a_b_c?x=1&y=2».", "(«http://example.org/a_(b)»), and **«HTTPS://example.org»**!", "见«https://example.org/页»。",
	"[1] «https://example.org»", "it´s «https://example.org»", "- item\n\n    «https://example.org»", "> «https://example.org»",
	"[^1]: «https://example.org»", "´´´\ncode\n´´´\n«https://example.org»", "´open\n\n«https://example.org»", "a < b «https://example.org»",
	"´´´a´´´ «https://example.org»",
	"´https://example.org´ ´´a´https://example.org´´", "´´´go\n\nhttps://example.org\n´´´", "~~~\n´´´\nhttps://example.org", "    https://example.org",
	"text\n\n\tone\n\thttps://example.org", "> ´´´\n> https://example.org", "[https://example.org](https://example.org/(a) 'https://example.org')",
	"<https://example.org>", "[a]: https://example.org", "![a](https://example.org)", "xhttps://example.org", "https://", "ftp://example.org",
}

func TestBareURLsOutsideCodeAndLinksBecomeLinks(t *testing.T) {
	for _, marked := range linkCases {
		typed := strings.NewReplacer("«", "", "»", "", "´", "`").Replace(marked)
		uassert.Equal(t, strings.NewReplacer("«", "<", "»", ">", "´", "`").Replace(marked), LinkURLs(typed))
	}
	list := strings.Repeat("- https://example.org/some/longer/path\n", 40)
	uassert.Equal(t, 40, strings.Count(LinkURLs(list), "<"))
}

func TestMentions(t *testing.T) {
	for typed, want := range map[string]string{
		"@Alice, (@bob_2) @alice @carol-ann_. 你好@dave":                    "@alice @bob_2 @carol-ann @dave",
		"a@example.org https://example.org/@x @ @1 @@y":                   "",
		account + " @" + account + " " + account[:39] + "6":               account,
		"`@code` [cc @alice]\n\n    @indented\n\n```\n@fenced\n```\n@bob": "@alice @bob",
		"@a @b @c @d @e @f": "@a @b @c @d @e",
		"@" + strings.Repeat("n", 64) + " @" + strings.Repeat("m", 65): "@" + strings.Repeat("n", 64),
	} {
		uassert.Equal(t, want, strings.Join(Mentions(typed, 5), " "), typed)
	}
}

func TestACutFallsBetweenWordsAndOutsideLinks(t *testing.T) {
	for typed, want := range map[string]string{
		"The price is now 1500 in all":              "The price is now",
		"Go to [the long way](https://example.org)": "Go to",
		"[Done](a) and https://example.org/page":    "[Done](a) and",
		"日本語の長い文章です":                                "日本語の長い",
		"Short":                                     "Short",
	} {
		short, cut := Shorten(typed, 19)
		uassert.Equal(t, want, short)
		uassert.Equal(t, typed != want, cut)
	}
}

func TestAnyTextOnlyGainsAngleBrackets(t *testing.T) {
	pieces := []string{"http://", "https://a", "`", "```", "~~~", "\n", "\n\n", "    ", "[", "]", "(", ")", "<", ">", "\\", ":", "@", "g1", "- ", "1. ", "é", "a", "."}
	random, bare := rand.New(rand.NewPCG(7, 8)), strings.NewReplacer("<", "", ">", "")
	for round := 0; round < 600; round++ {
		typed := ""
		for n := random.IntN(12); n > 0; n-- {
			typed += pieces[random.IntN(len(pieces))]
		}
		uassert.Equal(t, bare.Replace(typed), bare.Replace(LinkURLs(typed)))
		short, _ := Shorten(typed, 9)
		uassert.True(t, len(short) <= 9 && strings.HasPrefix(typed, short) && len(Mentions(typed, 2)) <= 2, typed)
	}
}

func TestTheTableOfSignsAgreesWithTheBitSets(t *testing.T) {
	for code := 0; code < 'a'; code++ {
		isSign := uint64(signsLow)>>uint(code)&1 == 1 || code >= 64 && uint64(signsHigh)>>uint(code-64)&1 == 1
		uassert.Equal(t, isSign, proseSigns[code] != ' ')
		uassert.Equal(t, code == '\n', blockSigns[code] != ' ')
	}
}
