package backup

import (
	"context"
	"fmt"
	"io"
	"log"
	"maps"
	"slices"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/textfile"
)

// Importer fills a forum that was published closed. The forum counts the lines
// that it has taken, so running it again resumes.
type Importer struct {
	Forum forum.Forum
	Lead  chain.Account
	Log   *log.Logger

	// Rehearse, if set, tries a file that was edited or made by another program
	// before any of it is sent. Only the realm can tell whether records fit
	// together, and a forum that has taken part of a file takes no corrected one.
	Rehearse func(ctx context.Context) error
}

// Outcome is what one run of an Importer did.
type Outcome struct {
	Records       int // in the file
	chain.Receipt     // the sum of this run's transactions
}

// Run checks the whole file, sends what the forum lacks, compares the forum
// with the file, and only then opens it.
func (i Importer) Run(ctx context.Context, file io.ReaderAt) (Outcome, error) {
	index, err := ReadIndex(i.Forum)
	if err != nil {
		return Outcome{}, err
	}
	checked, err := check(file, index)
	if err != nil {
		return Outcome{}, fmt.Errorf("%w; nothing was sent", err)
	}
	outcome := Outcome{Records: len(checked.lines)}
	switch {
	case index.Imported > 0 && index.Source != checked.header.Digest:
		return outcome, i.otherFile(index)
	case index.Imported > 0 && !index.Importing:
		i.Log.Printf("%s has imported this file already", i.Forum.Path)
		return outcome, nil
	case !index.Importing:
		return outcome, fmt.Errorf("%s is open and takes no import; publish a closed forum with `gnoforum deploy -import`", i.Forum.Path)
	case index.Imported > 0:
		i.Log.Printf("resuming after %d of %d records", index.Imported-1, outcome.Records)
	default:
		i.Log.Printf("checked %d records from %q on chain %q", outcome.Records, checked.header.Realm, checked.header.Chain)
	}

	if checked.edited && index.Imported == 0 && i.Rehearse != nil {
		i.Log.Print("these records are not as a forum exported them")
		if err := i.Rehearse(ctx); err != nil {
			return outcome, fmt.Errorf("%w; nothing was sent", err)
		}
	}
	if checked.header.Format != index.Format {
		i.Log.Printf("upgrading them from format %d to format %d", checked.header.Format, index.Format)
		checked.header.Format = index.Format
	}
	sender := newSender(i, index.Imported, checked)
	err = i.fill(ctx, sender, checked)
	outcome.Receipt = sender.spent
	return outcome, err
}

func (i Importer) otherFile(index Index) error {
	return fmt.Errorf("%s has taken %d lines of a different file; go on with that file, or deploy another forum", i.Forum.Path, index.Imported)
}

func (i Importer) fill(ctx context.Context, sender *sender, checked cargo) error {
	total := len(checked.lines)
	if err := sender.add(ctx, textfile.Line{Number: 1, Text: encodeFrame(checked.header)}); err != nil {
		return err
	}
	for line, err := range checked.records {
		if err == nil {
			err = sender.add(ctx, line)
		}
		if err != nil {
			return err
		}
	}
	if err := sender.flush(ctx); err != nil {
		return err
	}
	if err := i.verify(ctx, checked.lines); err != nil {
		// An earlier run verified the same records before it sent the end line, which may land only now.
		if sender.recount() == nil && sender.taken > total+1 {
			return nil
		}
		return err
	}
	if err := sender.add(ctx, textfile.Line{Number: checked.lastLine, Text: encodeFrame(end{Section: endSection, Records: total})}); err != nil {
		return err
	}
	return sender.flush(ctx)
}

// verify compares the forum with the file while nobody else can write to it.
// It empties lines.
func (i Importer) verify(ctx context.Context, lines map[fingerprint]int) error {
	index, err := ReadIndex(i.Forum)
	if err != nil {
		return err
	}
	stranger := ""
	for record, err := range stored(ctx, i.Forum, index, newMeter(i.Log, "verified", len(lines))) {
		if err != nil {
			return fmt.Errorf("verifying: %w", err)
		}
		stamp := fingerprintOf(record.stored)
		if _, inFile := lines[stamp]; !inFile && stranger == "" {
			stranger = record.stored
		}
		delete(lines, stamp)
	}
	if len(lines) > 0 {
		return fmt.Errorf("line %d: the forum did not store this record as written; it stays closed", slices.Min(slices.Collect(maps.Values(lines))))
	}
	if stranger != "" {
		return fmt.Errorf("the forum holds a record that the file lacks, so it stays closed: %.200s", stranger)
	}
	return nil
}
