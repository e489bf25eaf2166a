// Package attachments keeps the references to files that a post has.
package attachments
