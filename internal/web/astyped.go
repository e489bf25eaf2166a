package web

import (
	"bytes"
	"slices"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/markdown"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// guarded has gnoweb show as typed each user's text that would swell, or that it fails on.
func guarded(config gnoweb.RenderConfig) gnoweb.RenderConfig {
	guard := parser.WithASTTransformers(util.Prioritized(swellingGuard{}, 1000))
	config.GoldmarkOptions = append(slices.Clone(config.GoldmarkOptions), goldmark.WithParserOptions(guard), goldmark.WithExtensions(&rescuer{}))
	return config
}

type swellingGuard struct{}

// Transform comes before gnoweb parses the users' texts, which it does as it renders them.
func (swellingGuard) Transform(page *ast.Document, _ text.Reader, _ parser.Context) {
	_ = ast.Walk(page, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if sandbox, isUsers := node.(*markdown.ForeignNode); entering && isUsers && swells(sandbox.Body) {
			sandbox.Body = asTyped(sandbox.Body, "Formatted, it would be too large.")
		}
		return ast.WalkContinue, nil
	})
}

func asTyped(body []byte, why string) []byte {
	typed := []byte("*This is shown as it was typed. " + why + "*\n\n")
	for line := range bytes.Lines(body) {
		typed = append(append(typed, "    "...), line...)
	}
	return typed
}
