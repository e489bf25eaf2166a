// Package posting is what an author does: starting a thread or reposting one,
// replying, editing and deleting.
package posting
