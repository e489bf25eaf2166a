package backup

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"iter"
	"log"
	"path/filepath"
	"slices"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/google/renameio/v2"

	"github.com/gnoforum/gnoforum/internal/forum"
)

const (
	exportAttempts = 5
	exportPause    = 500 * time.Millisecond
)

// Export replaces a file with the state of a forum at one moment, and returns
// how many records that has. On failure the file stays as it was.
func Export(ctx context.Context, from forum.Forum, file string, logger *log.Logger) (int, error) {
	index, err := ReadIndex(from)
	if err != nil {
		return 0, err
	}
	if index.Importing {
		return 0, fmt.Errorf("%s is still waiting for its import, so it has no whole state to export", from.Path)
	}
	functions, err := from.Client.Functions(from.Path)
	if err != nil {
		return 0, err
	}
	start := header{Format: index.Format, Realm: from.Path, Chain: from.Client.ChainID}
	if !slices.ContainsFunc(functions, func(f vm.FunctionSignature) bool { return f.FuncName == "Changes" }) {
		return exportWhenQuiet(ctx, from, file, start, logger)
	}
	return write(file, start, followed(ctx, from, index, filepath.Dir(file), logger))
}

// exportWhenQuiet is for the first release's forums, which cannot say what has changed.
func exportWhenQuiet(ctx context.Context, from forum.Forum, file string, start header, logger *log.Logger) (int, error) {
	for attempt := 1; ; attempt++ {
		index, err := ReadIndex(from)
		if err != nil {
			return 0, err
		}
		records, err := write(file, start, stored(ctx, from, index, newMeter(logger, "exported", index.records())))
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

// WriteMade replaces a file with records of today's format that no forum
// exported. Their end line has no digest, so an import rehearses them first.
func WriteMade(file, realm, chainID string, lines []string) error {
	start := header{Format: Format, Realm: realm, Chain: chainID}
	return replace(file, start, func(out *bufio.Writer) (end, error) {
		for _, line := range lines {
			fmt.Fprintln(out, line)
		}
		return end{Section: endSection, Records: len(lines)}, nil
	})
}

func write(file string, start header, records iter.Seq2[record, error]) (int, error) {
	written := newTally()
	err := replace(file, start, func(out *bufio.Writer) (end, error) {
		for record, err := range records {
			if err != nil {
				return end{}, err
			}
			fmt.Fprintln(out, record.line)
			written.add(record)
		}
		return written.end(), nil
	})
	return written.records, err
}

// replace frames what body writes, and puts it in the file's place only once it is whole.
func replace(file string, start header, body func(*bufio.Writer) (end, error)) error {
	pending, err := renameio.NewPendingFile(file, renameio.WithPermissions(0o644))
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", file, err)
	}
	defer pending.Cleanup() //nolint:errcheck // at worst a temporary file stays

	out := bufio.NewWriter(pending) // it keeps the first error for Flush
	start.Section = headerSection
	fmt.Fprintln(out, encodeFrame(start))
	last, err := body(out)
	if err != nil {
		return err
	}
	fmt.Fprintln(out, encodeFrame(last))
	if err := out.Flush(); err != nil {
		return fmt.Errorf("cannot write %s: %w", file, err)
	}
	return pending.CloseAtomicallyReplace()
}
