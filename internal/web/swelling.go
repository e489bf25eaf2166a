package web

import (
	"bytes"
	"regexp"
	"slices"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/markdown"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// Markdown has two ways to repeat a text: a table pads each row to its header's
// width, and each use of a link's label copies its definition. Either makes a post
// of 40 KB into hundreds of megabytes.
const (
	maxSwelling = 20       // times the text's length
	allowance   = 32 << 10 // bytes, so that no short text is held to that
	cellBytes   = len("<td></td>\n")
)

// withoutSwelling has gnoweb show as typed each user's text that would swell.
func withoutSwelling(config gnoweb.RenderConfig) gnoweb.RenderConfig {
	guard := parser.WithASTTransformers(util.Prioritized(swellingGuard{}, 1000))
	config.GoldmarkOptions = append(slices.Clone(config.GoldmarkOptions), goldmark.WithParserOptions(guard))
	return config
}

type swellingGuard struct{}

// Transform comes before gnoweb parses the users' texts, which it does as it renders them.
func (swellingGuard) Transform(page *ast.Document, _ text.Reader, _ parser.Context) {
	_ = ast.Walk(page, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if sandbox, isUsers := node.(*markdown.ForeignNode); entering && isUsers && swells(sandbox) {
			sandbox.Body = asTyped(sandbox.Body)
		}
		return ast.WalkContinue, nil
	})
}

func asTyped(body []byte) []byte {
	typed := []byte("*This is shown as it was typed. Formatted, it would be too large.*\n\n")
	for line := range bytes.Lines(body) {
		typed = append(append(typed, "    "...), line...)
	}
	return typed
}

// swells errs towards yes. Tables come first, since merely parsing one pads it.
func swells(sandbox *markdown.ForeignNode) bool {
	budget := maxSwelling*len(sandbox.Body) + allowance
	rows, uses := bytes.Count(sandbox.Body, []byte("\n")), bytes.Count(sandbox.Body, []byte("]"))
	return widestTable(sandbox.Body)*rows*cellBytes > budget || longestDefinition(sandbox)*uses > budget
}

var tableRule = regexp.MustCompile(`(?m)^[-:|> \t\v\f\r]+$`)

// widestTable counts columns in whatever looks like the rule under a header.
func widestTable(body []byte) (columns int) {
	for _, rule := range tableRule.FindAll(body, -1) {
		columns = max(columns, bytes.Count(rule, []byte("|")))
	}
	return columns
}

// blockParser knows the blocks of gnoweb's sandbox, which decide where a definition
// can stand, and skips the emphasis and links inside them.
var blockParser = goldmark.New(
	goldmark.WithParser(parser.NewParser(
		parser.WithBlockParsers(parser.DefaultBlockParsers()...),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
	)),
	goldmark.WithExtensions(extension.Table, extension.Footnote, markdown.ExtColumns, markdown.ExtFrames, markdown.ExtAlerts),
).Parser()

func longestDefinition(sandbox *markdown.ForeignNode) (size int) {
	if !bytes.Contains(sandbox.Body, []byte("]:")) {
		return 0
	}
	found := markdown.NewGnoParserContext(sandbox.GnoCtx)
	markdown.Seed(found, sandbox.DepthAtParse)
	blockParser.Parse(text.NewReader(sandbox.Body), parser.WithContext(found))
	for _, definition := range found.References() {
		size = max(size, len(definition.Destination())+len(definition.Title()))
	}
	return size
}
