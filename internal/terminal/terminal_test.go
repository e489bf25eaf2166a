package terminal

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestControlCharactersAreSpeltOut(t *testing.T) {
	var shown strings.Builder
	fmt.Fprint(Escaping(&shown), "\x1b[2J\r\a\x7f\u009b\u202e\x9b é\t👩\u200d👧\n")
	require.Equal(t, `\u001b[2J\u000d\u0007\u007f\u009b\u202e`+"\ufffd é\t👩\u200d👧\n", shown.String())
}

func TestReadText(t *testing.T) {
	const awkward = "    $a `b` *c* & \\n\r\n\n"
	for given, want := range map[string]string{awkward: awkward, "\ufeffé": "é", "\xff\xfeh\x00\xe9\x00": "hé", "\xfe\xff\x00h": "h"} {
		text, err := ReadText(strings.NewReader(given))
		assert.NoError(t, err)
		assert.Equal(t, want, text)
	}
	for given, cause := range map[string]string{"\n\t\n": "empty", "caf\xe9": "UTF-8", "\ufeffcaf\xe9": "UTF-8", "h\x00i\x00": "UTF-8", strings.Repeat("a", maxText+1): "longer"} {
		_, err := ReadText(strings.NewReader(given))
		assert.ErrorContains(t, err, cause)
	}
}

func TestComposeKeepsOnlyWhatWouldBeLost(t *testing.T) {
	for name, test := range map[string]struct {
		editor        string
		outcome       error
		cause, onDisk string
	}{
		"sent":           {editor: "echo new >>"},
		"refused":        {editor: "echo new >>", outcome: errors.New("no"), cause: "no", onDisk: "old new\n"},
		"unchanged":      {editor: "true", outcome: errors.New("same"), cause: "same"},
		"editor crashed": {editor: `f() { echo new >> "$1"; false; }; f`, cause: "failed", onDisk: "old new\n"},
		"no editor":      {cause: "$EDITOR"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			t.Setenv("TMPDIR", dir)
			t.Setenv("VISUAL", "")
			t.Setenv("EDITOR", test.editor)
			err := Compose(t.Context(), "old ", func(string) error { return test.outcome })
			if test.cause == "" {
				require.NoError(t, err)
			} else {
				require.ErrorContains(t, err, test.cause)
			}
			files, _ := filepath.Glob(filepath.Join(dir, "*"))
			if test.onDisk == "" {
				require.Empty(t, files)
				return
			}
			require.ErrorContains(t, err, files[0])
			text, err := os.ReadFile(files[0])
			require.NoError(t, err)
			require.Equal(t, test.onDisk, string(text))
		})
	}
}
