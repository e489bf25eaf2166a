package web

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/util"
)

const (
	maxSwelling     = 20       // times the text's length
	allowance       = 32 << 10 // bytes, so that no short text is held to that
	cellBytes       = len("<td></td>\n")
	searchesPerByte = 10  // a search of one line takes no memory, and little time
	stepsPerByte    = 100 // one character of such a search takes less still
)

// swells reports whether formatting a text could cost far more than its length.
// Markdown multiplies in ways that can make 40 KB into gigabytes or many seconds.
// At every line, a table is padded to its header's width, each open list is noted,
// and each open comment or code span is searched for its end. Each level of nesting
// searches its own line again. And each use of a link's label copies its definition.
//
// These counts err on the high side, and are taken without parsing: the parse is
// itself the cost, and gnoweb's depends on the page's other posts.
func swells(text []byte) bool {
	budget := maxSwelling*len(text) + allowance
	comments := bytes.Count(text, []byte("<!")) + bytes.Count(text, []byte("<?"))
	nesting := deepestNesting(text)
	perLine := max(widestTable(text)*cellBytes, nesting, comments/searchesPerByte, openCodeSpans(text))
	return perLine*bytes.Count(text, []byte("\n"))+nesting*nesting/stepsPerByte > budget || linksExceed(text, budget)
}

var backticks = regexp.MustCompile("`+")

// openCodeSpans counts the runs of backticks that may find no match: the last of
// each length, and any that an escape has shortened.
func openCodeSpans(text []byte) int {
	lengths := map[int]bool{}
	for _, run := range backticks.FindAll(text, -1) {
		lengths[len(run)] = true
	}
	return len(lengths) + bytes.Count(text, []byte("\\``"))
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
	// A label is known by what follows its last inner bracket, so no escape needs reading.
	labelEnd = regexp.MustCompile(`[^\[\]]*\]`)
	// A label may run over the lines of a quote.
	spacing = regexp.MustCompile(`[\s\v>]+`)
)

// linksExceed takes every label for a link, and every label before a colon for a definition.
func linksExceed(text []byte, budget int) bool {
	if mayDefine := bytes.Contains(text, []byte("]:")); !mayDefine {
		return false
	}
	uses, definitions := map[string]int{}, map[string][]int{}
	for _, span := range labelEnd.FindAllIndex(text, -1) {
		name := util.ToLinkReference(spacing.ReplaceAll(text[span[0]:span[1]], nil))
		uses[name]++
		if bytes.HasPrefix(text[span[1]:], []byte(":")) && !followsWord(text[:span[0]]) {
			definitions[name] = append(definitions[name], span[1])
		}
	}
	for name, starts := range definitions {
		longest := 0
		for _, start := range starts {
			longest = max(longest, len(util.EscapeHTML(definition(text[start:]))))
			if longest*uses[name] > budget {
				return true
			}
		}
		budget -= longest * uses[name]
	}
	return false
}

// followsWord is true of a label such as a log's "node[8]", which cannot start a definition.
func followsWord(before []byte) bool {
	word, opens := bytes.CutSuffix(before, []byte("["))
	return opens && len(word) > 0 && util.IsAlphaNumeric(word[len(word)-1])
}

var threeLines = regexp.MustCompile(`^(?:.*\n?){3}`)

// definition is the most that a definition can take of what follows its label.
// Its address and its title may each start a line, and only a title can run on.
func definition(rest []byte) []byte {
	paragraph, _, _ := bytes.Cut(rest, []byte("\n\n"))
	head := threeLines.Find(paragraph)
	end := len(head)
	for _, marks := range []string{`""`, `''`, `()`} {
		if start := lastOpening(head, marks[0]); start >= 0 {
			end = max(end, start+titleLength(paragraph[start:], marks[1]))
		}
	}
	return paragraph[:end]
}

// lastOpening finds where a title starts: after a mark that follows a space or a quote's margin.
func lastOpening(head []byte, mark byte) (start int) {
	for i := len(head) - 1; i > 0; i-- {
		if head[i] == mark && (util.IsSpace(head[i-1]) || head[i-1] == '>') {
			return i + 1
		}
	}
	return -1
}

// titleLength reads on past each mark that may be escaped.
func titleLength(title []byte, mark byte) (length int) {
	for {
		next := bytes.IndexByte(title[length:], mark)
		if next < 0 {
			return length
		}
		length += next + 1
		if !bytes.HasSuffix(title[:length-1], []byte(`\`)) {
			return length
		}
	}
}
