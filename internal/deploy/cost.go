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

// Estimate returns the steps that Run would take, at the chain's prices, and
// sends nothing.
func (d Deployment) Estimate(ctx context.Context) ([]Step, error) {
	absent, err := d.absentPackages()
	if err != nil {
		return nil, err
	}
	submission, err := d.Client.VMCharge("inert_submission_charge")
	if err != nil {
		return nil, err
	}

	var steps []Step
	err = Rehearse(ctx, d.Release, func(rehearsal Rehearsal) error {
		for _, step := range rehearsal.Steps {
			isAbsent := slices.ContainsFunc(absent, func(pkg source.Package) bool { return pkg.Path == step.Name })
			if step.Receipt, err = d.Client.Price(step.Receipt); err != nil {
				return err
			}
			if isAbsent {
				step.Fee += submission
			}
			if isAbsent || d.fillsEmptySeat(step.Name) {
				steps = append(steps, step)
			}
		}
		return nil
	})
	return steps, err
}

// fillsEmptySeat counts the seats of a forum that is not live yet as empty.
func (d Deployment) fillsEmptySeat(step string) bool {
	for _, seat := range []string{forum.DAOSeat, forum.CourtSeat} {
		if step == seatStep(seat) {
			holder, _ := d.forum().Seat(seat)
			return holder == ""
		}
	}
	return false
}

// WriteCosts prints a table of steps and their total.
func WriteCosts(out io.Writer, steps []Step) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(table, "gas\tbytes\tGNOT\t\tstep")
	total := Step{Name: "total"}
	for _, step := range steps {
		total.Add(step.Receipt)
	}
	for _, step := range append(slices.Clone(steps), total) {
		fmt.Fprintf(table, "%d\t%d\t%s\t\t%s\n", step.Gas, step.Bytes, chain.GNOT(step.Cost()), step.Name)
	}
	return table.Flush()
}
