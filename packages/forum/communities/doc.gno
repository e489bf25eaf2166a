// Package communities runs a community: its settings, its tree of categories, and
// its members with their requests to join, roles, grants and mutes.
package communities
