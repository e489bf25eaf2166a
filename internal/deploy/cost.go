package deploy

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"slices"
	"text/tabwriter"

	"github.com/gnolang/gno/tm2/pkg/crypto"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/node"
	"github.com/gnoforum/gnoforum/internal/source"
)

// Rehearsal is a release deployed on a scratch chain in memory. A real chain
// cannot simulate a package whose imports it lacks, or one that it would park.
type Rehearsal struct {
	Forum forum.Forum
	Lead  chain.Account
	Steps []Step
}

// Rehearse deploys a release on a scratch chain that lasts while use runs.
func Rehearse(ctx context.Context, release source.Release, use func(Rehearsal) error) (err error) {
	lead := chain.DevAccount("rehearsal")
	scratch, err := node.Start(node.Config{Genesis: node.Genesis{Imports: release.OutsideImports(), Funded: []crypto.Address{lead.Address}}})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, scratch.Stop()) }()

	client, err := chain.Dial(ctx, scratch.Remote())
	if err != nil {
		return err
	}
	client.SkipEstimates = true
	deployment := Deployment{Client: client, From: lead, Release: release, Log: log.New(io.Discard, "", 0)}
	steps, err := deployment.Run(ctx)
	if err != nil {
		return err
	}
	return use(Rehearsal{Forum: deployment.forum(), Lead: lead, Steps: steps})
}

// Estimate returns what is still to be paid for, at the chain's prices, and
// sends nothing.
func (d Deployment) Estimate(ctx context.Context) ([]Step, error) {
	left, err := d.survey()
	if err != nil {
		return nil, err
	}
	rehearsed, err := d.rehearse(ctx)
	if err != nil {
		return nil, err
	}
	return d.price(rehearsed, left)
}

func (d Deployment) rehearse(ctx context.Context) (steps []Step, err error) {
	d.Log.Print("Rehearsing on a scratch chain…")
	err = Rehearse(ctx, d.Release, func(rehearsal Rehearsal) error {
		steps = rehearsal.Steps
		return nil
	})
	return steps, err
}

func (d Deployment) price(rehearsed []Step, left remainder) (steps []Step, err error) {
	submission, err := d.Client.VMCharge("inert_submission_charge")
	if err != nil {
		return nil, err
	}
	emptySeats, err := d.emptySeatSteps()
	if err != nil {
		return nil, err
	}
	for _, step := range rehearsed {
		if step.Receipt, err = d.Client.Price(step.Receipt); err != nil {
			return nil, err
		}
		switch {
		case holds(left.absent, step.Name):
			step.Fee += submission
		case holds(left.parked, step.Name):
			step.Gas, step.Fee = 0, 0 // the approver pays those
		case !slices.Contains(emptySeats, step.Name):
			continue
		}
		steps = append(steps, step)
	}
	return steps, nil
}

func (d Deployment) emptySeatSteps() (steps []string, err error) {
	for _, seat := range []string{forum.DAOSeat, forum.CourtSeat} {
		holder, err := d.forum().Seat(seat)
		if err != nil && !chain.IsRefusal(err) { // a forum that is not live refuses, and has no holders
			return nil, err
		}
		if holder == "" {
			steps = append(steps, seatStep(seat))
		}
	}
	return steps, nil
}

func totalOf(steps []Step) Step {
	total := Step{Name: "total"}
	for _, step := range steps {
		total.Add(step.Receipt)
	}
	return total
}

// WriteCosts prints a table of steps and their total.
func WriteCosts(out io.Writer, steps []Step) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(table, "gas\tbytes\tGNOT\t\tstep")
	for _, step := range append(slices.Clone(steps), totalOf(steps)) {
		fmt.Fprintf(table, "%d\t%d\t%s\t\t%s\n", step.Gas, step.Bytes, chain.GNOT(step.Cost()), step.Name)
	}
	return table.Flush()
}
