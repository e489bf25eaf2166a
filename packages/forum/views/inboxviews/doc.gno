// Package inboxviews gives what a reader may see of an account's inbox.
package inboxviews
