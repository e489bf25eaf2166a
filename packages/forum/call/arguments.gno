package call

import (
	"strconv"

	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Check(err error) {
	if err != nil {
		Refuse(err.Error())
	}
}

func OptionalLine(field, typed string, maxChars int) string {
	line, err := input.Line(field, typed, maxChars)
	Check(err)
	return line
}

func RequiredLine(field, typed string, maxChars int) string {
	line := OptionalLine(field, typed, maxChars)
	if line == "" {
		Refuse(field + " is empty; write one")
	}
	return line
}

func OptionalReason(typed string) string {
	return OptionalLine("reason", typed, limits.ShortText)
}

func RequiredReason(typed string) string {
	return RequiredLine("reason", typed, limits.ShortText)
}

func ReadDescription(typed string) string {
	description, err := input.Text("description", typed, limits.ShortText)
	Check(err)
	return description
}

func ReadID(field, typed string) uint64 {
	id, err := input.Number(field, typed, 1<<63-1)
	Check(err)
	return id
}

func (c *Call) ReadAccount(typed string) address {
	account := c.FindAccount(typed)
	if account == "" {
		Refuse("account " + input.Quote(typed) + " is neither an address nor a registered name")
	}
	return account
}

// OptionalAccount is readAccount that takes a blank for nobody.
func (c *Call) OptionalAccount(typed string) address {
	if input.Trim(typed) == "" {
		return ""
	}
	return c.ReadAccount(typed)
}

// ReadSeat reads the name of a seat as typed.
func ReadSeat(typed string) string {
	_, err := input.Choice("seat", typed, "dao", "court")
	Check(err)
	return input.Key(typed)
}

// ReadAccounts reads a list of at least one account, and drops repeats.
func (c *Call) ReadAccounts(typed string) (accounts []string) {
	list := input.List(typed)
	if len(list) == 0 || len(list) > limits.AccountsInACall {
		Refuse("accounts names " + strconv.Itoa(len(list)) + " accounts; name 1 to " + Decimal(limits.AccountsInACall))
	}
	for _, item := range list {
		if account := string(c.ReadAccount(item)); IndexOf(accounts, account) < 0 {
			accounts = append(accounts, account)
		}
	}
	return accounts
}

func IndexOf(items []string, item string) int {
	for i, other := range items {
		if other == item {
			return i
		}
	}
	return -1
}
