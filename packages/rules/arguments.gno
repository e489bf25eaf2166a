package rules

import (
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
)

func check(err error) {
	if err != nil {
		refuse(err.Error())
	}
}

func optionalLine(field, typed string, maxChars int) string {
	line, err := input.Line(field, typed, maxChars)
	check(err)
	return line
}

func requiredLine(field, typed string, maxChars int) string {
	line := optionalLine(field, typed, maxChars)
	if line == "" {
		refuse(field + " is empty; write one")
	}
	return line
}

func optionalReason(typed string) string {
	return optionalLine("reason", typed, limits.ShortText)
}

func requiredReason(typed string) string {
	return requiredLine("reason", typed, limits.ShortText)
}

func readDescription(typed string) string {
	description, err := input.Text("description", typed, limits.ShortText)
	check(err)
	return description
}

func readID(field, typed string) uint64 {
	id, err := input.Number(field, typed, 1<<63-1)
	check(err)
	return id
}

func readAccount(c *call, typed string) address {
	account := c.FindAccount(typed)
	if account == "" {
		refuse("account " + input.Quote(typed) + " is neither an address nor a registered name")
	}
	return account
}

// optionalAccount is readAccount that takes a blank for nobody.
func optionalAccount(c *call, typed string) address {
	if input.Trim(typed) == "" {
		return ""
	}
	return readAccount(c, typed)
}
