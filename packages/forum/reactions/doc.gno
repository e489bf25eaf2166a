// Package reactions takes readers' reactions to posts.
package reactions
