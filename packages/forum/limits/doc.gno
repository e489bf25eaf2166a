// Package limits holds the forum's fixed limits. The realm enforces them and
// its help page lists them. Constants cost nothing to import.
package limits
