package backup

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	firstBatchBytes = 16 << 10
	// maxBatchBytes fits a node's request of 1 MB even in hexadecimal.
	maxBatchBytes = 400 << 10
	// A batch aims at this part of a block's gas: fuller blocks raise its price.
	blockShare = 3
)

// sender sends lines to a forum's Import in batches sized by the gas they take.
type sender struct {
	Importer
	skip  int // lines that an earlier run sent
	taken int // lines that the forum has
	spent chain.Receipt
	meter *meter

	texts       []string // waiting to be sent
	numbers     []int    // their lines in the file
	size, limit int      // in bytes
}

func newSender(importer Importer, taken, records int) *sender {
	return &sender{Importer: importer, skip: taken, taken: taken, limit: firstBatchBytes, meter: newMeter(importer.Log, "imported", records)}
}

func (s *sender) add(ctx context.Context, number int, text string) error {
	if s.skip > 0 {
		s.skip--
		return nil
	}
	if s.size+len(text) > s.limit {
		if err := s.flush(ctx); err != nil {
			return err
		}
	}
	s.texts, s.numbers, s.size = append(s.texts, text), append(s.numbers, number), s.size+len(text)+1
	return nil
}

func (s *sender) flush(ctx context.Context) error {
	err := s.sendOrSplit(ctx, s.texts, s.numbers)
	s.texts, s.numbers, s.size = nil, nil, 0
	return err
}

// sendOrSplit halves a batch that is refused. That cures one that is too
// heavy, and narrows a fault down to its line.
func (s *sender) sendOrSplit(ctx context.Context, texts []string, numbers []int) error {
	if err := ctx.Err(); err != nil || len(texts) == 0 {
		return err
	}
	err := s.send(texts...)
	if !chain.IsRefusal(err) {
		return err
	}
	if len(texts) == 1 {
		return fmt.Errorf("line %d: %w", numbers[0], err)
	}
	half := len(texts) / 2
	if err := s.sendOrSplit(ctx, texts[:half], numbers[:half]); err != nil {
		return err
	}
	return s.sendOrSplit(ctx, texts[half:], numbers[half:])
}

// open sends the end line.
func (s *sender) open() error {
	if err := s.send(encodeFrame(end{Section: endSection, Records: s.taken - 1})); err != nil {
		return fmt.Errorf("opening the forum: %w", err)
	}
	return nil
}

func (s *sender) send(texts ...string) error {
	batch := strings.Join(texts, "\n")
	receipt, err := s.Forum.Client.Call(s.Lead, s.Forum.Call("Import", batch))
	s.spent.Add(receipt)
	if err != nil {
		return err
	}
	if s.taken += len(texts); receipt.Value() != strconv.Itoa(s.taken) {
		return fmt.Errorf("the forum counts %s lines where this run counts %d; is another import running?", receipt.Value(), s.taken)
	}
	fitting := int64(len(batch)) * (s.Forum.Client.BlockGas / blockShare) / receipt.Gas
	s.limit = int(min(fitting, 2*int64(s.limit), maxBatchBytes))
	s.meter.show(s.taken - 1)
	return nil
}
