// Package texts stores what an author wrote beside the post itself: long and
// earlier versions, earlier titles, and attachments.
package texts
