package chain

import (
	"context"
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
	commit, err := c.gno.RPCClient.Commit(ctx, &height)
	if err != nil {
		return Block{}, c.unreachable(err)
	}
	return Block{Height: height, Time: commit.Time}, nil
}

// BlockEvents returns what the successful transactions of one block emitted.
func (c *Client) BlockEvents(ctx context.Context, height int64) ([]Event, error) {
	block, err := c.gno.RPCClient.BlockResults(ctx, &height)
	if err != nil {
		return nil, c.unreachable(err)
	}
	var events []Event
	for _, tx := range block.Results.DeliverTxs {
		if tx.IsOK() {
			events = append(events, newReceipt(tx).Events...)
		}
	}
	return events, nil
}

func (c *Client) height(ctx context.Context) (int64, error) {
	info, err := c.gno.RPCClient.ABCIInfo(ctx)
	if err != nil {
		return 0, c.unreachable(err)
	}
	return info.Response.LastBlockHeight, nil
}
