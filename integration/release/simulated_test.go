package release

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/integration/simulator"
	"github.com/gnoforum/gnoforum/internal/backup"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// simulated is a realm on a simulator.
type simulated struct {
	*simulator.Chain
	path string
}

func (s simulated) Facts(t testing.TB, route string) map[string]string {
	t.Helper()
	pages, err := s.Read(simulator.Query{Realm: s.path, Function: "JSON", Argument: route})
	require.NoError(t, err)
	return harness.FactsOf(json.RawMessage(pages[0]))
}

// try returns "" for a call that is refused.
func (s simulated) try(from chain.Account, function string, args ...string) (result string, err error) {
	receipt, err := s.Call(vm.NewMsgCall(from.Address, nil, s.path, function, args))
	result, _, _ = strings.Cut(strings.TrimPrefix(receipt.Result, "("), " ")
	return result, err
}

func (s simulated) must(t *testing.T, from chain.Account, function string, args ...string) {
	t.Helper()
	_, err := s.try(from, function, args...)
	require.NoError(t, err, function)
}

func (s simulated) records(t *testing.T) (lines []string) {
	t.Helper()
	export := func(section string, into any) {
		pages, err := s.Read(simulator.Query{Realm: s.path, Function: "Export", Argument: section})
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal([]byte(pages[0]), into))
	}
	var index backup.Index
	export("", &index)
	for _, section := range slices.DeleteFunc(index.Sections, func(s backup.Section) bool { return s.Count == 0 }) {
		var page struct{ Records []json.RawMessage }
		export(section.Name, &page)
		require.Len(t, page.Records, section.Count)
		for _, record := range page.Records {
			lines = append(lines, string(record))
		}
	}
	return lines
}
