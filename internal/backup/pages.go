package backup

import (
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

// A node keeps only the latest state of a realm, so a snapshot cannot be read
// at a fixed height. The same revision on every page proves one instead.
var errChanged = errors.New("the forum changed while it was being read")

// stored yields all of a forum's records as of the index's revision.
func stored(ctx context.Context, from forum.Forum, index Index, meter *meter) iter.Seq2[record, error] {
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
				meter.add(len(records))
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
		Records  []fields
		Next     string
	}
	if err := from.Client.EvalJSON(from.Path, chain.Expr("Export", section.Name, cursor), &page); err != nil {
		return nil, "", fmt.Errorf("reading section %q: %w", section.Name, err)
	}
	if page.Revision != index.Revision && !index.Frozen {
		return nil, "", errChanged
	}
	records, err = section.normalizeExported(page.Records...)
	return records, page.Next, err
}

func (s Section) normalizeExported(exported ...fields) ([]record, error) {
	records := make([]record, len(exported))
	for i, given := range exported {
		var err error
		if records[i], err = s.normalize(given); err != nil {
			return nil, fmt.Errorf("the forum exported a bad record: %w", err)
		}
	}
	return records, nil
}
