package site

import (
	"bytes"
	"slices"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"
)

// maxDepth is well within the 512 open elements that the parser takes.
const maxDepth = 256

// voidElements have no end tag.
var voidElements = []string{"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}

// parsePage also reads a page on which a post nests quotes or lists without end.
func parsePage(page []byte) (*goquery.Document, error) {
	if document, err := goquery.NewDocumentFromReader(bytes.NewReader(page)); err == nil {
		return document, nil
	}
	return goquery.NewDocumentFromReader(flatten(page))
}

// flatten keeps only the text of what lies deeper than maxDepth. No tag outlives
// one around it, so no link leaves the box that marks it as a user's.
func flatten(page []byte) *bytes.Buffer {
	var (
		flat bytes.Buffer
		open []string
	)
	for tokens := html.NewTokenizer(bytes.NewReader(page)); tokens.Next() != html.ErrorToken; {
		raw, depth := slices.Clone(tokens.Raw()), len(open)
		token := tokens.Token()
		switch {
		case token.Type == html.StartTagToken && !slices.Contains(voidElements, token.Data):
			open = append(open, token.Data)
		case token.Type == html.EndTagToken && depth > 0 && open[depth-1] == token.Data:
			depth--
			open = open[:depth]
		}
		if depth < maxDepth {
			flat.Write(raw)
		} else if token.Type == html.TextToken {
			flat.WriteString(html.EscapeString(token.Data))
		}
	}
	return &flat
}
