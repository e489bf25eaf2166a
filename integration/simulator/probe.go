package simulator

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/gnovm/pkg/gnolang"

	"github.com/gnoforum/gnoforum/internal/source"
)

const probePath = "gno.land/r/gnoforum/probe"

// probeSource reads many routes in one message, which a warm store can serve
// and a query cannot. It takes the imports and the cases of the switch.
const probeSource = `package probe

import (
	"strconv"
	"strings"

%s)

func Read(cur realm, requests ...string) {
	for ; len(requests) > 0; requests = requests[2:] {
		print(answer(requests[0], requests[1]) + "\x00")
	}
}

func answer(function, argument string) string {
	switch function {
%s	}
	panic("probe: cannot read " + function)
}

func ask(can func(string, string, uint64) bool, question string) string {
	words := strings.Split(question, " ")
	categoryID, _ := strconv.ParseUint(words[2], 10, 64)
	return strconv.FormatBool(can(words[0], words[1], categoryID))
}

func export(page func(string, string) string, request string) string {
	section, cursor, _ := strings.Cut(request, " ")
	return page(section, cursor)
}
`

var readers = map[string]string{
	"Render": "%s.Render(argument)",
	"JSON":   "%s.JSON(argument)",
	"Can":    "ask(%s.Can, argument)",
	"Export": "export(%s.Export, argument)",
}

func newProbe(packages []source.Package) (source.Package, error) {
	var imports, cases strings.Builder
	for i, pkg := range packages {
		if !gnolang.IsRealmPath(pkg.Path) {
			continue
		}
		name, text := fmt.Sprint("realm", i), strings.Join(slices.Collect(maps.Values(pkg.Files)), "\n")
		fmt.Fprintf(&imports, "\t%s %q\n", name, pkg.Path)
		for _, function := range slices.Sorted(maps.Keys(readers)) {
			if strings.Contains(text, "\nfunc "+function+"(") {
				fmt.Fprintf(&cases, "\tcase %q:\n\t\treturn %s\n", pkg.Path+"."+function, fmt.Sprintf(readers[function], name))
			}
		}
	}
	return source.New(probePath, map[string]string{"probe.gno": fmt.Sprintf(probeSource, imports.String(), cases.String())})
}

// Query is a call of a realm's Render, JSON, Can or Export. Several arguments
// are joined by spaces.
type Query struct{ Realm, Function, Argument string }

// Read answers each of the queries, or fails if one of them panics.
func (c *Chain) Read(queries ...Query) ([]string, error) {
	var requests []string
	for _, query := range queries {
		requests = append(requests, query.Realm+"."+query.Function, query.Argument)
	}
	var output strings.Builder
	c.vm.Output = &output
	if _, err := c.Call(vm.NewMsgCall(c.deployer, nil, probePath, "Read", requests)); err != nil {
		return nil, err
	}
	return strings.Split(output.String(), "\x00")[:len(queries)], nil
}
