// Package release tests today's tool and packages against what the first
// release left with its users: forums on a chain, realms that import our
// packages, and files on disk. That release comes from git's history.
package release
