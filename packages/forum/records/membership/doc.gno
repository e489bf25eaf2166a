// Package membership stores the rest of a community: its slugs, profile and
// reward share, its rosters, who follows it and who asks to join it.
package membership
