// Package peoplepages writes an account's page, feed and inbox, and the forum's
// statistics.
package peoplepages
