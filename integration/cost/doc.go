// Package cost measures the gas and the bytes of the forum's operations on a
// real node: a quick test of their budgets and, under the tag bench, the full
// comparison with boards2.
package cost
