package model

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Lengths in characters; a post's is in bytes.
const (
	titleLength         = 200
	categoryTitleLength = 64
	userTitleLength     = 32
	shortLength         = 512
	longLength          = 5000
	postLength          = 40000
)

func (c *call) optional(i, length int) string {
	text := c.typed(i)
	need(utf8.RuneCountInString(text) <= length, "too long")
	return text
}

func (c *call) required(i, length int) string {
	text := c.optional(i, length)
	need(text != "", "blank")
	return text
}

func oneLine(text string) string {
	need(!strings.Contains(text, "\n"), "a line break")
	return text
}

func (c *call) body(i int) string {
	text := c.typed(i)
	need(text != "" && len(text) <= postLength, "a blank or overlong post")
	return text
}

func (c *call) list(i int) []string {
	return strings.FieldsFunc(c.typed(i), func(r rune) bool { return strings.ContainsRune(", \n", r) })
}

func (c *call) tags(i, most int) (tags []string) {
	for _, typed := range c.list(i) {
		tag := strings.ToLower(strings.TrimPrefix(typed, "#"))
		need(slugPattern.MatchString(tag), "a bad tag")
		if !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	need(len(tags) <= most, "too many tags")
	return tags
}

func (c *call) account(i int) account { return parseAccount(c.typed(i)) }

func (c *call) accountOrNobody(i int) account {
	if c.typed(i) == "" {
		return nobody
	}
	return c.account(i)
}

func parseAccount(typed string) account {
	if name, isAddress := strings.CutPrefix(typed, "<"); isAddress {
		return account(strings.TrimSuffix(name, ">"))
	}
	name := account(strings.TrimPrefix(typed, "@"))
	need(slices.Contains(named, name), "no such account")
	return name
}

func parseCount(typed string) int64 {
	value, err := strconv.ParseUint(typed, 10, 63)
	need(err == nil, "not a number")
	return int64(value)
}

func parseLimit(typed string) int64 {
	need(parseCount(typed) > 0, "a limit of 0")
	return parseCount(typed)
}

func parseToggle(typed string) bool {
	return oneOf(typed, "false", "true", "no", "yes", "off", "on", "0", "1")%2 == 1
}

func parseAmount(typed string) int64 { return parseCount(strings.TrimSuffix(typed, "ugnot")) }

func parseDuration(typed string) int64 {
	need(typed != "", "no duration")
	last := len(typed) - 1
	seconds := parseCount(typed[:last]) * map[byte]int64{'s': 1, 'm': 60, 'h': hour, 'd': day}[typed[last]]
	need(seconds > 0, "not a duration")
	return seconds
}

// parsePeriod reads a duration that is a setting.
func parsePeriod(typed string) int64 {
	seconds := parseDuration(typed)
	need(seconds <= 90*day, "over 90 days")
	return seconds
}

func oneOf(typed string, choices ...string) int64 {
	index := slices.Index(choices, strings.ToLower(typed))
	need(index >= 0, "not one of the choices")
	return int64(index)
}
