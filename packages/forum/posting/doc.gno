// Package posting is what an author does: starting a thread, replying, editing,
// attaching and deleting.
package posting
