// Package tally is the arithmetic of a weighted yes, no or abstain vote. It
// holds no state and knows nothing of time.
//
// A Rule says only whether a finished vote passes. From that, Decided works
// out when the remaining voters can no longer matter, and YesNeeded what a
// vote still lacks, so a rule of your own gets both for free. Threshold is the
// usual rule: a majority, a share or a count.
package tally
