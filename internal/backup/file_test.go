package backup

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var testSections = []Section{
	{Name: "settings", Fields: []Field{{Name: "keys", Type: "strings"}}},
	{Name: "posts", Fields: []Field{
		{Name: "id", Type: "number", Key: true}, {Name: "text", Type: "string"},
		{Name: "final", Type: "bool"}, {Name: "reactions", Type: "numbers"}, {Name: "createdAt", Type: "number"},
	}},
}

const testFile = `{"section":"header","format":1,"realm":"gno.land/r/a/forum/v0","chain":"dev"}
{"section":"settings","keys":["a","b"]}
{"section":"posts","id":1,"text":"<é>\n","final":true}
{"section":"posts","id":18446744073709551615,"reactions":[0,2]}
{"section":"end","records":3}
`

func summarize(file string) (summary, error) {
	return read(strings.NewReader(file), formats{1: testSections}, func(int, record) error { return nil })
}

// rewrite gives a file back in its one spelling, with no digest.
func rewrite(file string) (string, error) {
	var lines []string
	found, err := read(strings.NewReader(file), formats{1: testSections}, func(_ int, r record) error {
		lines = append(lines, r.line)
		return nil
	})
	lines = append(lines, encodeFrame(end{Section: endSection, Records: len(lines)}))
	found.header.Digest = ""
	return encodeFrame(found.header) + "\n" + strings.Join(lines, "\n") + "\n", err
}

func TestAFileMeansTheSameHoweverSaved(t *testing.T) {
	original, err := summarize(testFile)
	require.NoError(t, err)
	for name, file := range map[string]string{
		"Windows":   "\ufeff" + strings.ReplaceAll(testFile, "\n", "\r\n\r\n"),
		"spaced":    strings.NewReplacer(`":`, `" : `, `,"`, `, "`).Replace(testFile),
		"escaped":   strings.Replace(testFile, "<é>", `\u003c\u00e9\u003e`, 1),
		"reordered": strings.Replace(testFile, `"section":"posts","id":1,`, `"id":1,"reactions":[],"section":"posts",`, 1),
	} {
		rewritten, err := rewrite(file)
		require.NoError(t, err, name)
		require.Equal(t, testFile, rewritten, name)
		checked, err := summarize(file)
		require.NoError(t, err)
		require.Equal(t, original.header.Digest, checked.header.Digest, name)
	}

	edited, err := summarize(strings.Replace(testFile, "é", "e", 1))
	require.NoError(t, err)
	require.NotEqual(t, original.header.Digest, edited.header.Digest)
}

func TestAnEditIsNoticed(t *testing.T) {
	records := strings.Join(strings.SplitAfter(testFile, "\n")[1:4], "")
	exported := strings.Replace(testFile, `"records":3`, fmt.Sprintf(`"records":3,"digest":"%x"`, sha256.Sum256([]byte(records))), 1)
	for file, want := range map[string]bool{
		exported: false,
		strings.ReplaceAll(exported, "\n", "\r\n"): false,
		strings.Replace(exported, "é", "e", 1):     true,
		testFile:                                   true,
	} {
		checked, err := summarize(file)
		require.NoError(t, err)
		require.Equal(t, want, checked.edited, file)
	}
}

func TestAFaultIsNamedWithItsLine(t *testing.T) {
	for _, test := range []struct{ old, new, want string }{
		{testFile, "\n\n", "the file is empty"},
		{`"header"`, `"posts"`, "line 1: an export starts with"},
		{`"format":1`, `"format":"1"`, `line 1: the field "format" has a string where`},
		{`"format":1`, `"format":2`, "line 1: the file has format 2"},
		{`{"section":"settings","keys":["a","b"]}`, `["a"]`, "line 2: not a JSON object"},
		{`"settings"`, `"setings"`, `line 2: the forum has no section "setings"`},
		{`["a","b"]`, `"a"`, `line 2: the field "keys" is "a"; it must be a list of strings`},
		{`true}`, `true`, "line 3: not JSON"},
		{`"final"`, `"Final"`, `line 3: section "posts" has no field "Final"`},
		{`"final":true`, `"text":"x"`, `line 3: the field "text" comes twice`},
		{`"id":1,`, `"id":"1",`, `line 3: the field "id" is "1"; it must be a whole number`},
		{`"id":1,`, `"id":-1,`, `line 3: the field "id" is -1`},
		{`"id":1,`, `"id":1.5,`, `line 3: the field "id" is 1.5`},
		{`"id":1,`, `"id":1,"createdAt":1797750326000,`, "line 3: the field \"createdAt\" is 1797750326000; it must be a time in Unix seconds"},
		{"é", "\xe9", "line 3: this is not UTF-8"},
		{"é", strings.Repeat("x", maxBatchBytes), "line 3: the record has"},
		{"18446744073709551615", "18446744073709551616", `line 4: the field "id"`},
		{"18446744073709551615", "1", "line 4: this record of section \"posts\" has the same key as line 3"},
		{`{"section":"end"`, "{\"section\":\"settings\"}\n" + `{"section":"end"`, `line 5: section "settings" must come before "posts"`},
		{`"records":3`, `"records":4`, "line 5: the end line counts 4 records, but the file has 3"},
		{`{"section":"end","records":3}`, "", "line 4: the file stops here without its end line"},
		{testFile, testFile + testFile, "line 6: this comes after the end line"},
	} {
		_, err := summarize(strings.Replace(testFile, test.old, test.new, 1))
		require.ErrorContains(t, err, test.want)
	}
}

// A file is refused by line, or has one spelling that reads back unchanged.
func FuzzRead(f *testing.F) {
	f.Add(testFile)
	f.Add("\ufeff" + strings.ReplaceAll(testFile, "\n", "\r\n"))
	f.Add(strings.Replace(testFile, "é", `\ud800\u0000\u2028`, 1))
	f.Fuzz(func(t *testing.T, file string) {
		once, err := rewrite(file)
		if err != nil {
			require.Regexp(t, `^(line \d+: |the file is empty)`, err.Error())
			return
		}
		twice, err := rewrite(once)
		require.NoError(t, err)
		require.Equal(t, once, twice)
	})
}
