// Package offers tells a page whether a call would be accepted, so that it shows
// no form that nobody can use. It has no rules of its own: it runs the real
// function, with stand-ins for what the reader would type, up to its first write.
package offers
