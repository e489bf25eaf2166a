// Package threads organises threads: moving, archiving and pinning them.
package threads
