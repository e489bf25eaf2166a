package index

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

const (
	maxQueryWords = 64
	// A shorter prefix would merge a large part of the index.
	minPrefix = 3
)

var (
	// In these scripts a word is not set off by blanks, or takes its particles
	// along. Each character is a word, and a run of them is sought as a phrase.
	unspaced = []*unicode.RangeTable{unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.Tibetan}
	// In these, people leave accents and vowel signs out when they search.
	markedAtWill = []*unicode.RangeTable{unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Arabic, unicode.Hebrew}

	// These letters have no decomposition to take their stroke off.
	plainLetters = strings.NewReplacer("ı", "i", "ł", "l", "ø", "o", "đ", "d", "æ", "ae", "œ", "oe", "ʼ", "'")
	quotes       = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "«", `"`, "»", `"`, "「", `"`, "」", `"`, "＂", `"`)
)

// words returns a text's words, folded and set off by single blanks, so that
// SQLite's simplest tokenizer can take any script. Texts and queries both pass here.
func words(text string) string {
	var out strings.Builder
	inWord := false
	for _, r := range fold(text) {
		alone := r >= utf8.RuneSelf && (unicode.In(r, unspaced...) && !unicode.IsPunct(r) || unicode.Is(unicode.So, r))
		if !alone && !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r) {
			inWord = false
			continue
		}
		if out.Len() > 0 && (alone || !inWord) {
			out.WriteByte(' ')
		}
		out.WriteRune(r)
		inWord = !alone
	}
	return out.String()
}

// fold takes away case, width, invisible joiners and the marks that people omit.
func fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(text)
	}
	var base rune
	bare := strings.Map(func(r rune) rune {
		switch {
		case r < utf8.RuneSelf:
		case r == '\u200b': // the one invisible character that parts words
			r = ' '
		case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
			return -1
		case unicode.IsMark(r) && unicode.In(base, markedAtWill...):
			return -1
		case unicode.IsMark(r):
			return r
		}
		base = r
		return r
	}, cases.Fold().String(norm.NFKD.String(text)))
	return norm.NFC.String(plainLetters.Replace(bare))
}

// HasWords says whether a query has anything that the index could find.
func HasWords(typed string) bool { return expression(typed) != "" }

// expression writes a query in FTS5's syntax. Every term must match: a word, a
// prefix with * after it, or a phrase in quotes. Only what words returns gets
// in, inside quotes, so nothing typed is read as an operator.
func expression(typed string) string { return joinTerms(typed, " ") }

// looseExpression is expression with each phrase taken apart into its words.
func looseExpression(typed string) string { return joinTerms(typed, `" "`) }

func joinTerms(typed, betweenWords string) string {
	var terms []string
	room := maxQueryWords
	for i, part := range strings.Split(quotes.Replace(typed), `"`) {
		phrases := []string{part}
		if i%2 == 0 {
			phrases = strings.Fields(part)
		}
		for _, phrase := range phrases {
			found := strings.Fields(words(phrase))
			if found = found[:min(len(found), room)]; len(found) == 0 {
				continue
			}
			room -= len(found)
			term := `"` + strings.Join(found, betweenWords) + `"`
			if isPrefix(phrase) && utf8.RuneCountInString(found[len(found)-1]) >= minPrefix {
				term += "*"
			}
			terms = append(terms, term)
		}
	}
	return strings.Join(terms, " ")
}

// isPrefix is false of markdown's *emphasis*.
func isPrefix(phrase string) bool {
	return strings.HasSuffix(phrase, "*") && !strings.HasPrefix(phrase, "*")
}
