// Package threads organises threads: moving, archiving, pinning and tagging them,
// and accepting an answer.
package threads
