// Package contract holds the product to what it has published: the interface
// in testdata/interface.txt, the reference pages, and the commands of the guides.
//
// A line of that file is a promise, so a test fails if the product no longer
// has it. Record what a change adds with
//
//	go test ./integration/contract -record
package contract
