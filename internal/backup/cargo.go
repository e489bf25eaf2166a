package backup

import (
	"errors"
	"io"
	"iter"
	"math"

	"github.com/gnoforum/gnoforum/internal/backup/upgrade"
	"github.com/gnoforum/gnoforum/internal/textfile"
)

// cargo is a sound file as one forum takes it: in that forum's format, and
// without derived fields. Each line keeps the number that it has in the file.
type cargo struct {
	summary
	records iter.Seq2[textfile.Line, error]
	lines   map[fingerprint]int // of each record
}

// check reads a whole file before any of it is sent.
func check(file io.ReaderAt, index Index) (c cargo, err error) {
	taken, err := index.formats()
	if err != nil {
		return c, err
	}
	if c.summary, err = read(fromStart(file), taken, func(int, record) error { return nil }); err != nil {
		return c, err
	}
	c.records = storedLines(file, taken)
	if c.header.Format != index.Format {
		upgraded, err := upgrade.FromFirst(c.header.Realm, c.records)
		if err != nil {
			return c, err
		}
		c.records = respelled(upgraded, index.Sections)
	}
	c.lines = map[fingerprint]int{}
	for line, err := range c.records {
		if err != nil {
			return c, err
		}
		c.lines[fingerprintOf(line.Text)] = line.Number
	}
	return c, nil
}

func fromStart(file io.ReaderAt) io.Reader { return io.NewSectionReader(file, 0, math.MaxInt64) }

func storedLines(file io.ReaderAt, taken formats) iter.Seq2[textfile.Line, error] {
	errStopped := errors.New("the reader has had enough")
	return func(yield func(textfile.Line, error) bool) {
		_, err := read(fromStart(file), taken, func(number int, r record) error {
			if !yield(textfile.Line{Number: number, Text: r.stored}, nil) {
				return errStopped
			}
			return nil
		})
		if err != nil && !errors.Is(err, errStopped) {
			yield(textfile.Line{}, err)
		}
	}
}

func respelled(lines iter.Seq2[textfile.Line, error], sections []Section) iter.Seq2[textfile.Line, error] {
	return func(yield func(textfile.Line, error) bool) {
		for line, err := range lines {
			if err == nil {
				if line.Text, err = respellLine(line.Text, sections); err != nil {
					err = line.Errorf("%w", err)
				}
			}
			if !yield(line, err) || err != nil {
				return
			}
		}
	}
}

func respellLine(text string, sections []Section) (string, error) {
	given, err := parseFields([]byte(text))
	if err != nil {
		return "", err
	}
	position, err := find(sections, given.section())
	if err != nil {
		return "", err
	}
	r, err := sections[position].normalize(given)
	return r.stored, err
}
