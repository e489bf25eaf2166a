package textfile

import (
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

func read(file string) ([]Line, error) {
	var lines []Line
	for line, err := range Lines(iotest.HalfReader(strings.NewReader(file))) {
		if err != nil {
			return lines, err
		}
		lines = append(lines, line)
	}
	return lines, nil
}

func TestLinesAreTheSameHoweverSaved(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("one\r\n\r\ntwö\r\n")
	require.NoError(t, err)
	for name, file := range map[string]string{
		"LF":            "one\n\ntwö\n",
		"CRLF":          "one\r\n\r\ntwö\r\n",
		"CR":            "one\r\rtwö\r",
		"no last break": "one\n\ntwö",
		"blanks":        "  one\t\n \ntwö\u00a0\n\n\n",
		"marks":         "\ufeffone\n\n\ufefftwö\n",
		"UTF-16":        utf16,
	} {
		lines, err := read(file)
		require.NoError(t, err, name)
		require.Equal(t, []Line{{1, "one"}, {3, "twö"}}, lines, name)
	}
}

func TestUnreadableLinesAreNamed(t *testing.T) {
	for file, want := range map[string]string{
		"one\ntw\xf6\n":   "line 2: this is not UTF-8",
		"o\x00n\x00e\x00": "line 1: this is not UTF-8",
		"one\n\n" + strings.Repeat("x", MaxLine+1): "line 3: longer than",
	} {
		_, err := read(file)
		require.ErrorContains(t, err, want)
	}
}
