package settings

import (
	"errors"
	"strconv"
	"strings"

	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const (
	letters = "abcdefghijklmnopqrstuvwxyz"
	digits  = "0123456789"
)

// ReadSlug reads the name of a community, or a tag.
func ReadSlug(field, typed string) (string, error) {
	slug := input.Key(typed)
	if len(slug) < limits.MinSlug || len(slug) > limits.MaxSlug || strings.Trim(slug, letters+digits+"-") != "" {
		return "", errors.New(field + " " + input.Quote(typed) + " is not " + ui.Number(limits.MinSlug) + " to " + ui.Number(limits.MaxSlug) + " of a-z, 0-9 and -")
	}
	return slug, nil
}

// ReadTags reads a list of at most limit tags, each with or without a #. It
// drops repeats.
func ReadTags(typed string, limit int) (list []string, err error) {
	seen := map[string]bool{}
	for _, item := range input.List(typed) {
		tag, err := ReadSlug("tag", strings.TrimPrefix(item, "#"))
		if err != nil {
			return nil, err
		}
		if !seen[tag] {
			list, seen[tag] = append(list, tag), true
		}
		if len(list) > limit {
			return nil, errors.New("tags names more than the limit of " + strconv.Itoa(limit) + "; drop some")
		}
	}
	return list, nil
}

// readDenom takes only what the bank does, since any other would fail each post.
func readDenom(field, typed string) (string, error) {
	name := input.Key(typed)
	if name == "" || name == "ugnot" {
		return "", nil
	}
	if name == "gnot" {
		return "", errors.New(field + " " + input.Quote(typed) + " is not what the bank calls it; use ugnot")
	}
	if len(name) < 3 || len(name) > limits.Denom || strings.Trim(name[:1], letters+"/") != "" || strings.Trim(name, letters+digits+"_.:/-") != "" {
		return "", errors.New(field + " " + input.Quote(typed) + " is not a coin's name; write it like ugnot or /gno.land/r/demo/club:token")
	}
	return name, nil
}
