package forum

import (
	"strings"

	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/r/sys/users"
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

func readAccount(typed string) address {
	account := findAccount(typed)
	if account == "" {
		refuse("account " + input.Quote(typed) + " is neither an address nor a registered name")
	}
	return account
}

// optionalAccount is readAccount that takes a blank for nobody.
func optionalAccount(typed string) address {
	if input.Trim(typed) == "" {
		return ""
	}
	return readAccount(typed)
}

// findAccount gives "" for what is neither an address nor a name. An address
// is put in lower case, so that it has one spelling.
func findAccount(typed string) address {
	name := strings.TrimPrefix(input.Key(typed), "@")
	if account := address(name); len(name) == 40 && name[:2] == "g1" && account.IsValid() {
		return account
	}
	if user, _ := users.ResolveName(name); user != nil {
		return user.Addr()
	}
	return ""
}

func usernameOf(account address) string {
	if user := users.ResolveAddress(account); user != nil {
		return user.Name()
	}
	return ""
}
