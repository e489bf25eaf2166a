package web

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/util"
)

const (
	maxSwelling = 20       // times the text's length
	allowance   = 32 << 10 // bytes, so that no short text is held to that
	cellBytes   = len("<td></td>\n")
)

// swells reports whether formatting a text could cost far more than its length.
// Markdown multiplies in three ways, each of which can make 40 KB into hundreds of
// megabytes: a table pads each row to its header's width, the parser notes every open
// list at every line, and each use of a link's label copies its definition.
//
// These are upper bounds, taken without parsing: the parse is itself the cost, and
// gnoweb's depends on the page's other posts.
func swells(text []byte) bool {
	budget := maxSwelling*len(text) + allowance
	lines := bytes.Count(text, []byte("\n"))
	return widestTable(text)*lines*cellBytes > budget || deepestNesting(text)*lines > budget || linksExceed(text, budget)
}

var tableRule = regexp.MustCompile(`(?m)^[-:|> \t\v\f\r]+$`)

// widestTable counts columns in whatever looks like the rule under a header.
func widestTable(text []byte) (columns int) {
	for _, rule := range tableRule.FindAll(text, -1) {
		columns = max(columns, min(bytes.Count(rule, []byte("|")), bytes.Count(rule, []byte("-"))))
	}
	return columns
}

var margin = regexp.MustCompile(`(?m)^(?:[> \t]|[-+*][ \t]|\d+[.)][ \t]|\[\^(?:\\.|[^\]\n])*\]:)+`)

// deepestNesting measures the longest run of what opens or continues a quote, a list or a footnote.
func deepestNesting(text []byte) (length int) {
	for _, found := range margin.FindAll(text, -1) {
		length = max(length, len(found))
	}
	return length
}

var (
	escaped = regexp.MustCompile(`\\[[:punct:]]`)
	label   = regexp.MustCompile(`\[[^\[\]]*\]`)
	spacing = regexp.MustCompile(`[\s\v>]+`)
)

// linksExceed takes every label for a link, and every label before a colon for a definition.
func linksExceed(text []byte, budget int) bool {
	plain := escaped.ReplaceAll(text, []byte("__"))
	uses, definitions := map[string]int{}, map[string][]int{}
	for _, span := range label.FindAllIndex(plain, -1) {
		// A label may run over the lines of a quote.
		name := util.ToLinkReference(spacing.ReplaceAll(plain[span[0]:span[1]], nil))
		uses[name]++
		if bytes.HasPrefix(plain[span[1]:], []byte(":")) {
			definitions[name] = append(definitions[name], span[1])
		}
	}
	for name, starts := range definitions {
		longest := 0
		for _, start := range starts {
			longest = max(longest, len(util.EscapeHTML(text[start:][:definitionLength(plain[start:])])))
			if longest*uses[name] > budget {
				return true
			}
		}
		budget -= longest * uses[name]
	}
	return false
}

var threeLines = regexp.MustCompile(`^(?:.*\n?){3}`)

// definitionLength is the most that a definition can take of what follows its label.
// Its address and its title may each start a line, and only a title can run on.
func definitionLength(rest []byte) int {
	paragraph, _, _ := bytes.Cut(rest, []byte("\n\n"))
	head := threeLines.Find(paragraph)
	tail := 0
	for _, marks := range []string{`""`, `''`, `()`} {
		if bytes.IndexByte(head, marks[0]) >= 0 {
			tail = max(tail, bytes.IndexByte(paragraph[len(head):], marks[1]))
		}
	}
	return len(head) + tail
}
