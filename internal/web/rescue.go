package web

import (
	"bufio"
	"bytes"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb/markdown"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"
)

// rescuer stands in for gnoweb's renderer of users' texts. Its parser panics on
// some, and one such post would take down every page that shows it.
type rescuer struct{ gnoweb renderer.NodeRendererFunc }

// Extend has to follow gnoweb's own extensions.
func (r *rescuer) Extend(m goldmark.Markdown) { m.Renderer().AddOptions(r) }

// SetConfig asks each renderer for its functions, since gnoweb does not export this one.
func (r *rescuer) SetConfig(config *renderer.Config) {
	for _, registered := range config.NodeRenderers {
		if nodes, renders := registered.Value.(renderer.NodeRenderer); renders {
			nodes.RegisterFuncs(r)
		}
	}
	config.NodeRenderers = append(config.NodeRenderers, util.Prioritized(r, 0))
}

func (r *rescuer) Register(kind ast.NodeKind, render renderer.NodeRendererFunc) {
	if kind == markdown.KindGnoForeign {
		r.gnoweb = render
	}
}

func (r *rescuer) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	registry.Register(markdown.KindGnoForeign, r.render)
}

func (r *rescuer) render(w util.BufWriter, source []byte, node ast.Node, entering bool) (status ast.WalkStatus, err error) {
	sandbox, isUsers := node.(*markdown.ForeignNode)
	if !entering || !isUsers {
		return r.gnoweb(w, source, node, entering)
	}
	defer func() {
		if recover() != nil {
			sandbox.Body = asTyped(sandbox.Body, "It could not be formatted.")
			status, err = r.gnoweb(w, source, node, entering)
		}
	}()

	// Nothing reaches the page until all of it is there, so a panic leaves no tag open.
	var html bytes.Buffer
	buffered := bufio.NewWriter(&html)
	if status, err = r.gnoweb(buffered, source, node, entering); err != nil {
		return status, err
	}
	if err := buffered.Flush(); err != nil {
		return status, err
	}
	_, err = html.WriteTo(w)
	return status, err
}
