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
	rows := bytes.Count(sandbox.Body, []byte("\n"))
	return widestTable(sandbox.Body)*rows*cellBytes > budget || copiedByLinks(sandbox) > budget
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
// can stand. gnoweb does not export its own.
var blockParser = func() parser.Parser {
	blocks := goldmark.New(
		goldmark.WithParser(parser.NewParser(
			parser.WithBlockParsers(parser.DefaultBlockParsers()...),
			parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
		)),
		goldmark.WithExtensions(extension.Table, extension.Footnote, markdown.ExtColumns, markdown.ExtFrames, markdown.ExtAlerts, markdown.ExtIcons),
	)
	markdown.ExtForeign.Extend(blocks, nil)
	return blocks.Parser()
}()

// A label counts as a link even in a code span or a tag, since where those end can
// depend on the page's other posts.
var label = regexp.MustCompile(`(?s)\[((?:\\.|[^\[\]\\])*)\]`)

// copiedByLinks adds up the HTML that a text's labels copy from their definitions.
func copiedByLinks(sandbox *markdown.ForeignNode) (size int) {
	if mayDefine := bytes.Contains(sandbox.Body, []byte("]:")); !mayDefine {
		return 0
	}
	found := markdown.NewGnoParserContext(sandbox.GnoCtx)
	markdown.Seed(found, sandbox.DepthAtParse)
	tree := blockParser.Parse(text.NewReader(sandbox.Body), parser.WithContext(found))
	sizes := map[string]int{}
	for _, definition := range found.References() {
		address := util.URLEscape(definition.Destination(), false)
		sizes[util.ToLinkReference(definition.Label())] = len(util.EscapeHTML(address)) + len(util.EscapeHTML(definition.Title()))
	}
	_ = ast.Walk(tree, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering || node.Type() != ast.TypeBlock {
			return ast.WalkContinue, nil
		}
		if inner, isSandbox := node.(*markdown.ForeignNode); isSandbox {
			size += copiedByLinks(inner)
		} else if !node.IsRaw() {
			for _, use := range label.FindAllSubmatch(node.Lines().Value(sandbox.Body), -1) {
				size += sizes[util.ToLinkReference(use[1])]
			}
		}
		return ast.WalkContinue, nil
	})
	return size
}
