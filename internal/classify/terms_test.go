package classify

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func labels(t *testing.T, terms Terms, text string) bool {
	t.Helper()
	verdict, err := terms.Classify(t.Context(), text)
	require.NoError(t, err)
	return verdict.NSFW
}

func TestTermsMatchWholeWordsInAnyForm(t *testing.T) {
	terms, err := ReadTerms(strings.NewReader("\ufeff# comment\r\n\r\nGore  # why\r\nsex tape\r\nporn*\r\n\"Straße\"\r\n色情\r\ncafé\r\n"))
	require.NoError(t, err)
	for text, want := range map[string]bool{
		"GORE!":                  true,
		"some **gore**, there":   true,
		"ｇｏｒｅ":                   true,
		"go\u200bre":             true,
		"a sex-\ntape":           true,
		"pornography":            true,
		"STRASSE":                true,
		"这是色情内容":                 true,
		"cafe\u0301":             true,
		"Gregore gored the bull": false,
		"Essex tapes":            false,
		"antiporn":               false,
		"comment why":            false,
		"":                       false,
	} {
		require.Equal(t, want, labels(t, terms, text), "%q", text)
	}
}

func TestDefaultTermsSpareOrdinaryTalk(t *testing.T) {
	terms, err := ReadTerms(strings.NewReader(DefaultTerms))
	require.NoError(t, err)
	require.True(t, labels(t, terms, "Free PORN here"))
	require.False(t, labels(t, terms, "Kill the process, then execute the proposal. Al Gore lives in Sussex."))
}

func TestAmbiguousTermsAreRefused(t *testing.T) {
	for list, want := range map[string]string{
		"one\ntwo, three\n": `line 2: "two, three" contains ','`,
		"one\ttwo\n":        `line 1: "one\ttwo" contains '\t'`,
		"a$$\n":             `line 1: "a$$" contains '$'`,
		"*fix\n":            `line 1: "*fix" contains '*'`,
		"\n*\n":             `line 2: "*" has no letters`,
		"# nothing\n":       "the list has no terms",
	} {
		_, err := ReadTerms(strings.NewReader(list))
		require.ErrorContains(t, err, want)
	}
}

// A list that is accepted matches its own text, and never an empty post.
func FuzzReadTerms(f *testing.F) {
	for _, seed := range []string{DefaultTerms, "\ufeffa b*\r\n", "色情\rｇｏｒｅ", "*", "\xff\xfea\x00", "a # b"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, list string) {
		terms, err := ReadTerms(strings.NewReader(list))
		if err != nil {
			require.Regexp(t, `^(line \d+: |the list has no terms)`, err.Error())
			return
		}
		require.False(t, labels(t, terms, " ... "))
		isUTF16 := strings.HasPrefix(list, "\xff\xfe") || strings.HasPrefix(list, "\xfe\xff")
		require.True(t, isUTF16 || labels(t, terms, list))
	})
}
