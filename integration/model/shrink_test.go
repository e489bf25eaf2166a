package model

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/gnoforum/gnoforum/integration/simulator"
)

const shrinkTime = time.Minute

// shrunk describes a failure by as few steps as it finds in time. It drops the
// calls themselves. rapid would shrink the dice, where each change alters the
// turns after it, and one number alone takes it many minutes of reruns.
func (s *sequence) shrunk(start *simulator.Chain) string {
	steps, failure, deadline := s.steps, s.failure, time.Now().Add(shrinkTime)
	try := func(fewer []step) {
		if again := replay(start, fewer, failure.path); again != nil && again.kind == failure.kind {
			steps, failure = fewer, again
		}
	}
	try(withoutRefused(start, steps))
	for size := len(steps) / 2; size > 0; size /= 2 {
		for end := len(steps); end >= size && time.Now().Before(deadline); end -= size {
			try(slices.Concat(steps[:end-size], steps[end:]))
		}
	}

	var report strings.Builder
	for _, next := range steps {
		fmt.Fprintf(&report, "\n%.200s", next)
	}
	return report.String() + "\n\n" + failure.String()
}

// withoutRefused keeps the last step, which may be what failed.
func withoutRefused(start *simulator.Chain, steps []step) []step {
	model, last := newForum(start.Now), len(steps)-1
	return append(filter(steps[:last], func(next step) bool {
		var v verdict
		model, v = model.apply(next)
		return v.refusal == ""
	}), steps[last])
}

// replay takes the steps, and then reads the routes that have a path.
func replay(start *simulator.Chain, steps []step, path string) *disagreement {
	t := newTrial(start.Fork())
	for _, next := range steps {
		if _, failure := t.take(next); failure != nil {
			return failure
		}
	}
	var routes []route
	for _, s := range t.model.subjects() {
		routes = append(routes, filter(s.routes(), func(r route) bool { return r.path == path })...)
	}
	return t.check(routes)
}
