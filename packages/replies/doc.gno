// Package replies lists the replies of each thread. Posting and the thread page
// use it, so it is apart from the many types of package extras.
package replies
