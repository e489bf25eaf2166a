package chain

import (
	"context"
	"fmt"
	"time"
)

// Block names a block. Its time, to the nanosecond, tells it from the block of
// the same height on a chain that was reset.
type Block struct {
	Height int64     `json:"height"`
	Time   time.Time `json:"time"`
}

// Tip returns the last block whose effects queries see.
func (c *Client) Tip(ctx context.Context) (Block, error) {
	height, err := c.height(ctx)
	if err != nil {
		return Block{}, err
	}
	return c.BlockAt(ctx, height)
}

// BlockAt returns the block at a height.
func (c *Client) BlockAt(ctx context.Context, height int64) (Block, error) {
	var commit struct {
		Signed struct {
			Header struct{ Time time.Time }
		} `json:"signed_header"`
	}
	err := c.read(ctx, "commit", rpcParams{Height: height}, &commit)
	return Block{Height: height, Time: commit.Signed.Header.Time}, err
}

// WasReset says whether the chain at the tip is another than the one that had
// the block seen earlier. It fails while the node is merely behind that block.
func (c *Client) WasReset(ctx context.Context, seen, tip Block) (bool, error) {
	switch {
	case seen.Height == 0:
		return false, nil
	case tip.Time.Before(seen.Time):
		return false, fmt.Errorf("the node at %s is at block %d, and has not reached block %d, which was read before", c.Remote, tip.Height, seen.Height)
	case tip.Height < seen.Height:
		return true, nil
	}
	found, err := c.BlockAt(ctx, seen.Height)
	return err == nil && !found.Time.Equal(seen.Time), err
}

// BlockEvents returns what realms emitted in the successful transactions of one block.
func (c *Client) BlockEvents(ctx context.Context, height int64) ([]Event, error) {
	var block struct {
		Results struct {
			Txs []outcome `json:"deliver_tx"`
		}
	}
	if err := c.read(ctx, "block_results", rpcParams{Height: height}, &block); err != nil {
		return nil, err
	}
	var events []Event
	for _, tx := range block.Results.Txs {
		if tx.refusal() == nil {
			events = append(events, tx.receipt().Events...)
		}
	}
	return events, nil
}

func (c *Client) height(ctx context.Context) (int64, error) {
	var info struct {
		Response struct {
			LastBlockHeight int64 `json:",string"`
		}
	}
	err := c.read(ctx, "abci_info", rpcParams{}, &info)
	return info.Response.LastBlockHeight, err
}
