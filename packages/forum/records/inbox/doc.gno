// Package inbox stores what concerns each account. An item is a reference, and
// whoever caused it pays for it: no call of the recipient reads or writes it.
//
// An inbox is several boxes, merged when it is read. That is what lets a post
// reach a name without looking it up, which takes 2.7M gas and then about 1M for
// each, and a request reach a hundred moderators with one item.
package inbox
