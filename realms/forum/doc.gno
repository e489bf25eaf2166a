// Package forum is a forum whose moderation anyone can audit and contest:
// communities, a category tree, threads and posts, flags, cases and appeals.
//
// Each writing function reads the same way. It begins a call, loads what it
// acts on, is authorized by the table in package authority, checks its
// arguments, changes records, and reports. A refusal is a panic of one line.
//
// # Security
//
// The caller is always cur.Previous(). No exported function takes or returns a
// pointer, and no variable is exported. The only code of others that the realm
// runs is the two functions of a seat's holder; it crosses into them and
// refuses to go on if they wrote to the forum. Coins enter and leave in
// coins.gno alone.
package forum
