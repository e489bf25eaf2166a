package offers

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/store/v0"
)

func (by Caller) can(function string, act func(*call.Call)) (accepted bool) {
	if by.account == "" {
		return false
	}
	defer func() {
		if thrown := recover(); thrown != nil {
			if refusal, _ := thrown.(string); !strings.HasPrefix(refusal, call.RefusalPrefix) {
				panic(thrown)
			}
		}
	}()
	return store.Rehearse(by.reader.DB, func(view store.DB) {
		c := &call.Call{
			DB: view, Forum: &by.forum, Now: by.reader.Now, Actor: by.account,
			Announce:    func(string, []string) {},
			FindAccount: func(typed string) address { return address(typed) },
			// The caller can get coins or a name before sending the form.
			Balance:  func(address, string) int64 { return 1<<63 - 1 },
			Username: func(account address) string { return string(account) },
		}
		c.Admit(function, true)
		act(c)
	})
}

// other is a text that differs from the given one.
func other(text string) string {
	if text == "a" {
		return "b"
	}
	return "a"
}
