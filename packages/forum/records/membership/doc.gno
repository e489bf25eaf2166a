// Package membership stores the rest of a community: its slug, profile and
// reward share, its rosters, and who follows it.
package membership
