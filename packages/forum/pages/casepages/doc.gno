// Package casepages writes the queue, cases, the log, and what the DAOs are shown.
package casepages
