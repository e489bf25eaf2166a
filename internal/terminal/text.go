package terminal

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxText is more than any transaction can carry. The forum names its own limit.
const maxText = 1 << 20

// ReadText returns a text byte for byte. Only a byte-order mark is taken off,
// and UTF-16, which has one, is converted.
func ReadText(source io.Reader) (string, error) {
	text, err := io.ReadAll(io.LimitReader(transform.NewReader(source, unicode.BOMOverride(transform.Nop)), maxText+1))
	switch {
	case err != nil:
		return "", err
	case len(text) > maxText:
		return "", fmt.Errorf("the text is longer than %d bytes", maxText)
	case !utf8.Valid(text) || bytes.IndexByte(text, 0) >= 0:
		return "", errors.New("this is not UTF-8 text; save it as UTF-8")
	case strings.TrimSpace(string(text)) == "":
		return "", errors.New("the text is empty")
	}
	return string(text), nil
}

// ReadFile is ReadText for a named file.
func ReadFile(name string) (string, error) {
	file, err := os.Open(name)
	if err != nil {
		return "", err
	}
	defer file.Close()
	text, err := ReadText(file)
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return text, nil
}

// IsRedirected says whether a stream is a pipe or a file, as against a terminal or nothing.
func IsRedirected(stream *os.File) bool {
	info, err := stream.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice == 0
}
