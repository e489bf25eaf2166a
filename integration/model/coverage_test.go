package model

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// coverage counts what the sequences reached.
type coverage struct {
	steps, sequences, reads int
	accepted, refused       map[string]int // by function
	milestones              map[string]int
}

func newCoverage() *coverage {
	return &coverage{accepted: map[string]int{}, refused: map[string]int{}, milestones: map[string]int{}}
}

var rankNames = map[rank]string{
	guest: "guest", contributor: "contributor", moderator: "moderator", admin: "admin", owner: "owner", deputy: "deputy", lead: "lead",
}

func (c *coverage) add(before *forum, s step, v verdict) {
	c.steps++
	counts, answer := c.accepted, "accepted from "
	if v.refusal != "" {
		counts, answer = c.refused, "refused to "
	}
	counts[s.name()]++
	for _, milestone := range v.happened {
		c.milestones[milestone]++
	}
	if s.realm == forumRealm && s.function != wait {
		// Most steps are in the first community.
		c.milestones[answer+rankNames[before.communityRank(s.by, 1)]]++
	}
}

func (c *coverage) String() string {
	var report strings.Builder
	fmt.Fprintf(&report, "%d steps in %d sequences, %d routes read\n%-32s %8s %8s\n", c.steps, c.sequences, c.reads, "", "accepted", "refused")
	for _, m := range moves {
		fmt.Fprintf(&report, "%-32s %8d %8d\n", m.name, c.accepted[m.name], c.refused[m.name])
	}
	for _, milestone := range slices.Sorted(maps.Keys(c.milestones)) {
		fmt.Fprintf(&report, "%-32s %8d\n", milestone, c.milestones[milestone])
	}
	return report.String()
}
