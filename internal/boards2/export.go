// Package boards2 reads gno.land's boards2 realm through queries, and retells
// it as a forum's export.
package boards2

import (
	"context"
	"fmt"
	"log"

	"github.com/gnoforum/gnoforum/internal/backup"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// Outcome is what an export wrote.
type Outcome struct {
	Records int
	Notes   []string // what it could not carry, and what it had to change
}

// Export replaces a file with the content of the boards2 realm at a path. It
// holds all of that in memory, since ids are given in order of time across boards.
func Export(ctx context.Context, client *chain.Client, path, file string, progress *log.Logger) (Outcome, error) {
	from := realm{ctx: ctx, eval: func(expression string) (string, error) { return client.EvalTyped(path, expression) }}
	s, err := from.site(progress)
	if err != nil {
		return Outcome{}, fmt.Errorf("reading %s: %w", path, err)
	}
	f := retell(s)
	lines := f.lines()
	return Outcome{Records: len(lines), Notes: f.notes}, backup.WriteMade(file, path, client.ChainID, lines)
}
