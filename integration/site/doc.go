// Package site tests `gnoforum serve` and the commands that post, on a real
// node and without a browser. Its benchmark has the build tag bench.
package site
