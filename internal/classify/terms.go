package classify

import (
	"context"
	_ "embed" // for the default list
	"errors"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/gnoforum/gnoforum/internal/textfile"
)

// DefaultTerms is the list in use unless the operator gives another.
//
//go:embed terms.txt
var DefaultTerms string

// punctuationInTerms separates words and is otherwise ignored. Any other sign
// is refused: dropping it would turn "a$$" into "a", or "x, y" into a phrase.
const punctuationInTerms = `-‐‑–'‘’"“”.`

// Terms labels a text that contains a listed word or phrase.
type Terms struct {
	patterns []string // as spaced gives them; a prefix lacks the last space
}

// ReadTerms reads a list with one term a line and # before comments.
func ReadTerms(file io.Reader) (Terms, error) {
	var terms Terms
	for line, err := range textfile.Lines(file) {
		if err != nil {
			return Terms{}, err
		}
		term, _, _ := strings.Cut(line.Text, "#")
		if term = strings.TrimSpace(term); term == "" {
			continue
		}
		stem, isPrefix := strings.CutSuffix(fold(term), "*")
		for _, r := range stem {
			if !isWordRune(r) && (r != ' ' && !strings.ContainsRune(punctuationInTerms, r)) {
				return Terms{}, line.Errorf("%q contains %q; write one word or phrase a line, with * only at its end", term, r)
			}
		}
		pattern := spaced(stem)
		if strings.TrimSpace(pattern) == "" {
			return Terms{}, line.Errorf("%q has no letters", term)
		}
		if isPrefix {
			pattern = strings.TrimSuffix(pattern, " ")
		}
		terms.patterns = append(terms.patterns, pattern)
	}
	if len(terms.patterns) == 0 {
		return Terms{}, errors.New("the list has no terms")
	}
	return terms, nil
}

// Classify never fails.
func (t Terms) Classify(_ context.Context, text string) (Verdict, error) {
	words := spaced(fold(text))
	for _, pattern := range t.patterns {
		if strings.Contains(words, pattern) {
			return Verdict{NSFW: true, Reason: "automatic: contains a listed term"}, nil
		}
	}
	return Verdict{}, nil
}

// fold removes differences of case and width, and invisible characters.
func fold(text string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, text)
	return norm.NFKC.String(cases.Fold().String(norm.NFKC.String(visible)))
}

// spaced returns the words with one space before and after each. In scripts
// that are written without spaces, each character counts as a word.
func spaced(text string) string {
	var words strings.Builder
	for _, r := range text {
		switch {
		case !isWordRune(r):
			words.WriteByte(' ')
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar):
			words.WriteString(" " + string(r) + " ")
		default:
			words.WriteRune(r)
		}
	}
	return " " + strings.Join(strings.Fields(words.String()), " ") + " "
}

func isWordRune(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) }
