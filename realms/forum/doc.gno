// Package forum is a forum whose moderation anyone can audit and contest:
// communities, a category tree, threads and posts, flags, cases and appeals.
//
// The realm holds the state, knows who is calling, and moves coins. What each
// function does is in the package named for its subject, under packages/forum;
// who may call it is one table in package authority. A refusal is a panic of
// one line, and changes nothing.
//
// # Security
//
// The caller is always cur.Previous(). No exported function takes or returns a
// pointer, and no variable is exported. The only code of others that the realm
// runs is the two functions of a seat's holder; it crosses into them and
// refuses to go on if they wrote to the forum. Coins enter and leave in
// begin alone.
package forum
