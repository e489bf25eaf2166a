package forum

import (
	"gno.land/p/gnoforum/input/v0"
	"gno.land/r/sys/users"
)

// findAccount gives "" for what is neither an address nor a name. An address
// is put in lower case, so that it has one spelling.
func findAccount(typed string) address {
	name := input.Key(typed)
	if name != "" && name[0] == '@' {
		name = name[1:]
	}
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
