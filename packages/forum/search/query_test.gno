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
