// Package site leads each route to its page, and frames that.
package site
