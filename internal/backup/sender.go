package backup

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/textfile"
)

const (
	firstBatchBytes = 16 << 10
	// maxBatchBytes fits a node's request of 1 MB even in hexadecimal.
	maxBatchBytes = 400 << 10
	// A batch aims at this part of a block's gas: fuller blocks raise its price.
	blockShare = 3
)

// sender sends lines to a forum's Import in batches sized by the gas they take.
// The forum's count says which are still to be sent, whoever sent the others:
// a batch that an earlier run gave up on can land at any time.
type sender struct {
	Importer
	digest string // of the file
	taken  int    // lines that the forum has
	added  int    // lines that this run has come to
	spent  chain.Receipt
	meter  *meter

	waiting     []textfile.Line // the last of those
	size, limit int             // in bytes
}

func newSender(importer Importer, taken int, checked cargo) *sender {
	s := &sender{Importer: importer, digest: checked.header.Digest, limit: firstBatchBytes, meter: newMeter(importer.Log, "imported", len(checked.lines))}
	s.advance(taken)
	return s
}

func (s *sender) add(ctx context.Context, line textfile.Line) error {
	if s.size+len(line.Text) > s.limit {
		if err := s.flush(ctx); err != nil {
			return err
		}
	}
	if s.added++; s.added > s.taken {
		s.waiting, s.size = append(s.waiting, line), s.size+len(line.Text)+1
	}
	return nil
}

// advance drops the waiting lines that the forum now has.
func (s *sender) advance(taken int) {
	if taken > s.taken {
		s.meter.add(taken - s.taken)
		s.taken, s.waiting = taken, s.waiting[len(s.waiting)-max(0, s.added-taken):]
	}
}

// flush halves a batch that is refused. That cures one that is too heavy, and
// narrows a fault down to its line.
func (s *sender) flush(ctx context.Context) error {
	for most := len(s.waiting); len(s.waiting) > 0; {
		if err := ctx.Err(); err != nil {
			return err
		}
		batch, before := s.waiting[:min(most, len(s.waiting))], s.taken
		err := s.send(batch)
		if err == nil {
			continue
		}
		switch countErr := s.recount(); {
		case s.taken > before:
			s.Log.Printf("a batch landed late; going on after %d records", s.taken-1)
		case countErr != nil:
			return errors.Join(err, countErr)
		case !chain.IsRefusal(err):
			return err
		case len(batch) == 1:
			return batch[0].Errorf("%w", err)
		default:
			most = len(batch) / 2
		}
	}
	s.size = 0
	return nil
}

func (s *sender) recount() error {
	index, err := ReadIndex(s.Forum)
	if err != nil {
		return err
	}
	if index.Imported > 0 && index.Source != s.digest {
		return s.otherFile(index)
	}
	s.advance(index.Imported)
	return nil
}

func (s *sender) send(batch []textfile.Line) error {
	texts := make([]string, len(batch))
	for i, line := range batch {
		texts[i] = line.Text
	}
	joined, after := strings.Join(texts, "\n"), s.taken+len(batch)
	// The first release's forums would take a batch twice, so its trial must leave the right count.
	inPlace := func(receipt chain.Receipt) error {
		if receipt.Value() != strconv.Itoa(after) {
			return fmt.Errorf("the forum would count %s lines where this run counts %d; is another import running?", receipt.Value(), after)
		}
		return nil
	}
	receipt, err := s.Forum.Client.CallIf(s.Lead, inPlace, s.Forum.Call("Import", joined))
	if s.spent.Add(receipt); err != nil {
		return err
	}
	s.advance(after)
	fitting := int64(len(joined)) * (s.Forum.Client.BlockGas / blockShare) / receipt.Gas
	s.limit = int(min(fitting, 2*int64(s.limit), maxBatchBytes))
	return nil
}
