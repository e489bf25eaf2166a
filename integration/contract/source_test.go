package contract

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

// public are the packages that others may import. The rest serve the realms alone.
var public = []string{
	"realms/forum", "daos/moderation", "daos/justice",
	"packages/flagsindex", "packages/dao", "packages/dao/tally", "packages/dao/pages", "packages/dao/api",
	"packages/seat", "packages/store", "packages/json", "packages/input", "packages/ui",
}

// parse reads a package's published files. Gno has Go's syntax.
func parse(t *testing.T, dir string) (files []*ast.File) {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(harness.Root(), dir, "*.gno"))
	require.NoError(t, err)
	for _, path := range paths {
		if !strings.HasSuffix(path, "_test.gno") {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
			require.NoError(t, err)
			files = append(files, file)
		}
	}
	require.NotEmpty(t, files, dir)
	return files
}

func declarations(t *testing.T) (lines []string) {
	t.Helper()
	for _, dir := range public {
		add := func(kind, text string) { lines = append(lines, kind+" "+dir+" "+text) }
		for _, file := range parse(t, dir) {
			ast.FileExports(file)
			ast.Inspect(file, func(node ast.Node) bool {
				switch node := node.(type) {
				case *ast.FuncDecl:
					if name := functionName(node); ast.IsExported(name) {
						add("func", name+strings.TrimPrefix(types.ExprString(node.Type), "func"))
					}
				case *ast.ValueSpec:
					for _, name := range node.Names {
						add("value", name.Name)
					}
				case *ast.TypeSpec:
					for _, part := range typeParts(node) {
						add("type", part)
					}
				default:
					return true
				}
				return false
			})
		}
	}
	return lines
}

func functionName(function *ast.FuncDecl) string {
	if function.Recv == nil {
		return function.Name.Name
	}
	return strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*") + "." + function.Name.Name
}

// typeParts lists a struct by field, since a new field breaks nobody.
func typeParts(spec *ast.TypeSpec) []string {
	record, isStruct := spec.Type.(*ast.StructType)
	if !isStruct {
		return []string{spec.Name.Name + " " + types.ExprString(spec.Type)}
	}
	parts := []string{spec.Name.Name}
	for _, field := range record.Fields.List {
		for _, name := range field.Names {
			parts = append(parts, spec.Name.Name+"."+name.Name+" "+types.ExprString(field.Type))
		}
	}
	return parts
}

// emitters say which argument of a function names an event, and at which its
// pairs of an attribute and a value begin.
var emitters = map[string]struct{ event, pairs int }{"Emit": {0, 1}, "Report": {0, 2}, "emit": {0, 1}, "announce": {0, 3}}

// events reads them from the source, since no one run emits them all.
func events(t *testing.T) (lines []string) {
	t.Helper()
	emitting := map[string]string{"realms/forum": "forum", "packages/dao": "dao"}
	insides, err := os.ReadDir(filepath.Join(harness.Root(), "packages/forum"))
	require.NoError(t, err)
	for _, inside := range insides {
		emitting["packages/forum/"+inside.Name()] = "forum"
	}
	for dir, realm := range emitting {
		for _, file := range parse(t, dir) {
			ast.Inspect(file, func(node ast.Node) bool {
				name, pairs := emission(node)
				for _, event := range eventNames(name) {
					lines = append(lines, "event "+realm+" "+event)
					for i := 0; i < len(pairs); i += 2 {
						if attribute := literal(pairs[i]); attribute != "" {
							lines = append(lines, "event "+realm+" "+event+" "+attribute)
						}
					}
				}
				return true
			})
		}
	}
	return lines
}

func emission(node ast.Node) (name ast.Expr, pairs []ast.Expr) {
	switch node := node.(type) {
	case *ast.KeyValueExpr:
		if types.ExprString(node.Key) == "event" {
			return node.Value, nil
		}
	case *ast.CallExpr:
		callee := types.ExprString(node.Fun)
		if at, emits := emitters[callee[strings.LastIndex(callee, ".")+1:]]; emits {
			return node.Args[at.event], node.Args[at.pairs:]
		}
	}
	return nil, nil
}

func eventNames(name ast.Expr) []string {
	if call, isCall := name.(*ast.CallExpr); isCall && strings.HasSuffix(types.ExprString(call.Fun), ".PostEvent") {
		return []string{"Post" + literal(call.Args[0]), "Thread" + literal(call.Args[0])}
	}
	return strings.Fields(literal(name))
}

// literal is the value of a string literal, or "" for any other expression.
func literal(expression ast.Expr) string {
	basic, isLiteral := expression.(*ast.BasicLit)
	if !isLiteral {
		return ""
	}
	text, _ := strconv.Unquote(basic.Value)
	return text
}
