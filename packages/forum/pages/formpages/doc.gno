// Package formpages has the pages that ask package offers which forms to show.
package formpages
