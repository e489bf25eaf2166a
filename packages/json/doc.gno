// Package json writes and reads JSON as text, without building a tree.
//
// Object, Array and Quote write. Members and Elements take one level of a
// document apart, and the methods of Raw read its leaves:
//
//	members, err := json.Members(`{"id": 7}`)
//	id, err := members[0].Value.Uint()
//
// The reader is meant for untrusted input. It follows RFC 8259 strictly, keeps
// 64-bit integers exact, and returns a one-line error, never a panic, for
// anything else. Its cost is linear, so bound the length of what you give it.
// The writer trusts a Raw value to be valid JSON.
//
// Gas under `gno test -v`, which leaves out the cost of loading code, beside
// gno.land/p/onbloc/json/v0 (whose numbers are float64):
//
//	                                      this    onbloc
//	write an object with 280 bytes        0.1M    7.8M
//	check and split a 230-byte object     1.8M    4.5M
//
// Quote takes next to nothing for ASCII that needs no escape, and at most 1.7M
// gas a KB for any other text.
package json
