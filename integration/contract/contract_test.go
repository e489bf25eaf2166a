package contract

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

const promisesFile = "testdata/interface.txt"

var record = flag.Bool("record", false, "add what is new to "+promisesFile)

func TestContract(t *testing.T) {
	dev := harness.StartDev(t)
	t.Run("the interface has lost nothing, and what it gained is recorded", func(t *testing.T) {
		present := slices.Concat(declarations(t), events(t), routes(t, dev), messages(t, dev), exportFormat(t, dev), commands(t))
		slices.Sort(present)
		present = slices.Compact(present)
		require.Empty(t, without(promises(t), present), "these were promised; removing or changing one breaks programs")
		if *record {
			require.NoError(t, os.WriteFile(promisesFile, []byte(strings.Join(present, "\n")+"\n"), 0o600))
		}
		require.Empty(t, without(present, promises(t)), "these are new; if they are for good, run this test with -record")
	})
	t.Run("each writing function has a row in the matrix of authority", func(t *testing.T) {
		matrix := regexp.MustCompile("(?s)const matrix = `(.*?)`").FindStringSubmatch(read(t, "realms/forum/authority_test.gno"))[1]
		for function := range dev.Forum.WritingFunctions(t) {
			assert.Regexp(t, `(?m)(^\t|; )(\+\d+ )?`+function+` [^;\n]*: [x-]+ [x-]+$`, matrix, function)
		}
	})
	t.Run("the guides can be pasted", func(t *testing.T) { pasteGuides(t, dev) })
}

func TestTheManualNamesTheInterface(t *testing.T) {
	manuals := map[string]string{
		`^func realms/forum (\w+)`:            "docs/reference.md",
		`^event forum (\w+)$`:                 "docs/reference.md",
		`^json forum \S+ (?:\S+\.)?(\w+)\W*$`: "docs/reference.md docs/json.md",
		`^route forum (\S+)`:                  "docs/json.md",
		`^func daos/\w+ (\w+)`:                "docs/dao.md",
		`^event dao (\w+)$`:                   "docs/dao.md",
		`^message \w+ (?:\S+\.)?([A-Z]\w+)$`:  "docs/dao.md",
		`^command gnoforum (\w+)$`:            "docs/operating.md docs/members.md docs/serving.md",
		`^export (\w+)$`:                      "docs/moving.md",
	}
	for pattern, files := range manuals {
		manual, expression, found := read(t, strings.Fields(files)...), regexp.MustCompile(pattern), 0
		for _, line := range promises(t) {
			if match := expression.FindStringSubmatch(line); match != nil {
				named := regexp.MustCompile("[` {]" + regexp.QuoteMeta(match[1]) + "[` (\\[{}?]").MatchString(manual)
				assert.True(t, named, "%s does not name %s", files, line)
				found++
			}
		}
		assert.Positive(t, found, pattern)
	}
}

func promises(t *testing.T) []string {
	t.Helper()
	text, err := os.ReadFile(promisesFile)
	require.NoError(t, err)
	return strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' })
}

func without(lines, others []string) []string {
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return slices.Contains(others, line) })
}

// read joins files of the checkout.
func read(t *testing.T, paths ...string) string {
	t.Helper()
	var joined strings.Builder
	for _, path := range paths {
		text, err := os.ReadFile(filepath.Join(harness.Root(), path))
		require.NoError(t, err)
		joined.Write(text)
	}
	return joined.String()
}
