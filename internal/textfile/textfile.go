// Package textfile reads line-based files as editors save them.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// MaxLine is the longest line read, in bytes: no transaction could carry more.
const MaxLine = 1 << 20

// Line is one line that is not blank, without its outer blanks.
type Line struct {
	Number int // from 1, as an editor shows it
	Text   string
}

// Errorf returns an error that names the line.
func (l Line) Errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %w", l.Number, fmt.Errorf(format, args...))
}

// Lines yields a file's lines, or one error and no more. It takes UTF-8, or
// UTF-16 with a byte-order mark, and LF, CRLF or CR at the ends of lines.
func Lines(file io.Reader) iter.Seq2[Line, error] {
	return func(yield func(Line, error) bool) {
		scanner := bufio.NewScanner(transform.NewReader(file, unicode.BOMOverride(transform.Nop)))
		scanner.Buffer(nil, MaxLine)
		scanner.Split(splitLines)
		line := Line{Number: 1}
		for ; scanner.Scan(); line.Number++ {
			// Files that were joined have a byte-order mark in the middle.
			line.Text = strings.TrimSpace(strings.TrimLeft(scanner.Text(), "\ufeff"))
			if !utf8.ValidString(line.Text) || strings.ContainsRune(line.Text, 0) {
				yield(line, line.Errorf("this is not UTF-8 text; save the file as UTF-8"))
				return
			}
			if line.Text != "" && !yield(line, nil) {
				return
			}
		}
		if err := scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield(line, line.Errorf("longer than %d bytes", MaxLine))
		} else if err != nil {
			yield(line, line.Errorf("%w", err))
		}
	}
}

func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	end := bytes.IndexAny(data, "\r\n")
	switch {
	case end < 0 || bytes.HasPrefix(data[end:], []byte("\r\n")) || data[end] == '\n':
		return bufio.ScanLines(data, atEOF)
	case end == len(data)-1 && !atEOF:
		return 0, nil, nil // an LF may follow this CR
	default:
		return end + 1, data[:end], nil
	}
}
