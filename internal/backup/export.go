package backup

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"log"
	"time"

	"github.com/google/renameio/v2"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

const (
	exportAttempts = 5
	exportPause    = 500 * time.Millisecond
)

// A node keeps only the latest state of a realm, so a snapshot cannot be read
// at a fixed height. The same revision on every page proves one instead.
var errChanged = errors.New("the forum changed while it was being read")

// Export replaces a file with a snapshot of the forum, and returns how many
// records that has. On failure the file stays as it was.
func Export(ctx context.Context, from forum.Forum, file string, logger *log.Logger) (int, error) {
	for attempt := 1; ; attempt++ {
		records, err := exportOnce(ctx, from, file, logger)
		if !errors.Is(err, errChanged) {
			return records, err
		}
		if attempt == exportAttempts {
			return 0, fmt.Errorf("%w, %d times; try at a quieter time or, if you are moving it, Freeze it first", err, attempt)
		}
		logger.Printf("%v; starting again", err)
		time.Sleep(exportPause)
	}
}

func exportOnce(ctx context.Context, from forum.Forum, file string, logger *log.Logger) (int, error) {
	index, err := ReadIndex(from)
	if err != nil {
		return 0, err
	}
	if index.Importing {
		return 0, fmt.Errorf("%s is still waiting for its import, so it has no whole state to export", from.Path)
	}
	pending, err := renameio.NewPendingFile(file, renameio.WithPermissions(0o644))
	if err != nil {
		return 0, fmt.Errorf("cannot write %s: %w", file, err)
	}
	defer pending.Cleanup() //nolint:errcheck // at worst a temporary file stays

	written, err := write(ctx, pending, from, index, logger)
	if err != nil {
		return 0, err
	}
	return written, pending.CloseAtomicallyReplace()
}

func write(ctx context.Context, file io.Writer, from forum.Forum, index Index, logger *log.Logger) (int, error) {
	out := bufio.NewWriter(file) // it keeps the first error for Flush
	fmt.Fprintln(out, encodeFrame(header{Section: headerSection, Format: Format, Realm: from.Path, Chain: from.Client.ChainID}))
	meter, written := newMeter(logger, "exported", index.records()), newTally()
	for record, err := range stored(ctx, from, index) {
		if err != nil {
			return 0, err
		}
		fmt.Fprintln(out, record.line)
		written.add(record)
		meter.show(written.records)
	}
	fmt.Fprintln(out, encodeFrame(written.end()))
	return written.records, out.Flush()
}

// stored yields all of a forum's records as of the index's revision.
func stored(ctx context.Context, from forum.Forum, index Index) iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		for _, section := range index.Sections {
			for cursor, more := "", true; more; more = cursor != "" {
				var records []record
				err := ctx.Err()
				if err == nil {
					records, cursor, err = readPage(from, section, cursor, index)
				}
				if err != nil {
					yield(record{}, err)
					return
				}
				for _, record := range records {
					if !yield(record, nil) {
						return
					}
				}
			}
		}
		if err := checkCount(from, index); err != nil {
			yield(record{}, err)
		}
	}
}

// checkCount stands in for the revision of a frozen forum, which rises with each
// coin taken back. That changes no exported field, though a Spend adds records.
func checkCount(from forum.Forum, before Index) error {
	if !before.Frozen {
		return nil
	}
	after, err := ReadIndex(from)
	if err == nil && after.records() != before.records() {
		return errChanged
	}
	return err
}

func readPage(from forum.Forum, section Section, cursor string, index Index) (records []record, next string, err error) {
	var page struct {
		Revision uint64
		Records  []map[string]json.RawMessage
		Next     string
	}
	if err := from.Client.EvalJSON(from.Path, chain.Expr("Export", section.Name, cursor), &page); err != nil {
		return nil, "", fmt.Errorf("reading section %q: %w", section.Name, err)
	}
	if page.Revision != index.Revision && !index.Frozen {
		return nil, "", errChanged
	}
	for _, given := range page.Records {
		record, err := section.normalize(given)
		if err != nil {
			return nil, "", fmt.Errorf("the forum exported a bad record: %w", err)
		}
		records = append(records, record)
	}
	return records, page.Next, nil
}
