// Package caseviews gives what a reader may see of cases and the log.
package caseviews
