// Package ui writes gnoweb markdown: escaped text, sandboxed bodies, links,
// forms, bars and pagers, and it reads routes.
//
// Functions take markdown unless they say otherwise. Whatever a user typed
// goes through Text, or through Body if it is markdown itself.
//
// A page of twenty posts calls these hundreds of times, so they replace
// helpers that cost more than the page's whole budget: foreign.Foreign (10M
// gas a KB), sanitize.InlineText (11M a KB; it also strips the joiners that
// emoji and Persian need), txlink.Call (359k a link) and time.Format (407k a
// date). Tests hold Body, Action and Time to the output of those helpers, but
// for the %20 that Action writes for a space.
package ui
