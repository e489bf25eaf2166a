// Package api writes the forum's views as JSON. Its keys are a public
// interface: later releases add keys, and never rename or drop one.
package api
