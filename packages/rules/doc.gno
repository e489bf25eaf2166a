// Package rules is what each function of the forum does, posting apart. An
// exported function here has the name and the parameters of the realm's, where
// it is documented.
//
// Each reads the same way. It loads what it acts on, is authorized by the table
// in package authority, checks its arguments, changes records, and reports. A
// refusal aborts the transaction, so it undoes whatever came before it.
//
// # Security
//
// The package has no state. It acts only through the Call that it is given, so
// another realm that imports it can change nothing but its own records.
package rules
