package boards2

import (
	"fmt"
	"regexp"
	"strings"
)

const (
	maxSlug     = 32
	maxOldSlugs = 8
)

var notInSlug = regexp.MustCompile(`[^a-z0-9-]`)

// slugOf is a board's name as a slug, which may be taken. Neither realm minds a name's case.
func slugOf(name string) string {
	// Upper case first, because boards2 takes a long s for a letter.
	slug := notInSlug.ReplaceAllString(strings.ToLower(strings.ToUpper(name)), "-")
	return slug[:min(len(slug), maxSlug)]
}

// slugs gives each board a slug of its own. A name that is a slug already never gives way.
func slugs(boards []board) (byBoard []string, taken map[string]bool) {
	byBoard, taken = make([]string, len(boards)), map[string]bool{}
	for i, b := range boards {
		if slug := slugOf(b.name); slug == strings.ToLower(b.name) && !taken[slug] {
			byBoard[i], taken[slug] = slug, true
		}
	}
	for i, b := range boards {
		if byBoard[i] != "" {
			continue
		}
		wanted := slugOf(b.name)
		slug := wanted
		for n := 2; taken[slug]; n++ {
			suffix := fmt.Sprint("-", n)
			slug = wanted[:min(len(wanted), maxSlug-len(suffix))] + suffix
		}
		byBoard[i], taken[slug] = slug, true
	}
	return byBoard, taken
}

// oldSlugs keeps a board's latest earlier names leading to it.
func (f *forum) oldSlugs(b board, own string, taken map[string]bool) (kept []string) {
	for i, alias := range b.aliases {
		slug := slugOf(alias)
		switch {
		case slug == own:
		case taken[slug] || len(b.aliases)-i > maxOldSlugs:
			f.notef("Board %q: not carried: its earlier name %q.", b.name, alias)
		default:
			if kept, taken[slug] = append(kept, slug), true; slug != strings.ToLower(alias) {
				f.notef("Board %q: its earlier name %q is now c/%s.", b.name, alias, slug)
			}
		}
	}
	return kept
}
