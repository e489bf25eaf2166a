package search

import (
	"math/rand"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
)

func Example() {
	query := Parse("ПРИВЕТ gno")
	println(query.Find("Gno says привет") >= 0, query.Find("привет alone") >= 0)
	// Output: true false
}

func TestBlankQueryIsNil(t *testing.T) {
	uassert.True(t, Parse(" \t\u3000") == nil)
}

func TestOnlyTheFirstCharactersCount(t *testing.T) {
	longest := strings.Repeat("a", MaxChars)
	uassert.Equal(t, MaxChars-1, Parse(longest+"b").Find(longest))
	uassert.Equal(t, -1, Parse(longest).Find(longest[1:]))
}

func TestAgreesWithTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	text := func(most int) (s string) {
		for n := 1 + random.IntN(most); n > 0; n-- {
			s += []string{"a", "A", "b", "я", "Я", "日", "[", "{", " "}[random.IntN(9)]
		}
		return s
	}
	for round := 0; round < 300; round++ {
		typed, haystack := "a"+text(4), text(25)
		want := true
		for _, word := range strings.Fields(strings.ToLower(typed)) {
			want = want && strings.Contains(strings.ToLower(haystack), word)
		}
		uassert.Equal(t, want, Parse(typed).Find(haystack) >= 0, typed+" in "+haystack)
	}
}

func TestMatchingIgnoresCaseAccentsAndTheStyleOfQuotes(t *testing.T) {
	for _, pair := range [][2]string{
		{`"rye starter"`, "My Rye\n  starter died"}, {"“rye starter”", "rye starter"}, {"starter?", "a starter."}, {"doesn't", "it doesn’t"},
		{"doesn’t", "it doesn't"}, {"cafe", "CAFÉ"}, {"café", "cafe"}, {"cafés", "cafe\u0301s"}, {"cafe\u0301", "café"}, {"istanbul", "İstanbul"},
		{"ISPARTA", "ısparta"}, {"lodz", "Łódź"}, {"viet", "Việt"}, {"οδος", "ΟΔΌΣ"}, {"еж", "Ёж"}, {"كتب", "كَتَبَ"}, {"「面包」", "做面包"},
		{`rye "open starter`, "starter, open rye"}, {"?", "why?"}, {"c++", "C++"},
	} {
		uassert.True(t, Parse(pair[0]).Find(pair[1]) >= 0, pair[0])
	}
	for _, pair := range [][2]string{{`"rye starter"`, "starter of rye"}, {`"rye starter" died`, "rye starter"}, {"й", "и"}, {"c++", "c"}} {
		uassert.Equal(t, -1, Parse(pair[0]).Find(pair[1]), pair[0])
	}
}
