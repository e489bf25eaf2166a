// Package markup reads as much of a post's markdown as the forum needs: which
// parts are code or links. So it can find mentions, link bare URLs and shorten a
// post without spoiling it.
//
// gno has no markdown parser on chain. This one takes time in proportion to the
// text, and where it is unsure it takes text for code, which is left alone.
package markup
