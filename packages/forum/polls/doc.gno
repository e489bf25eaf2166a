// Package polls starts a thread with a poll, and takes its votes.
package polls
