package moderation

import (
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/seat/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/r/gnoforum/forum/v0"
)

// ProposeSetLead proposes a lead for the forum; with no account, to have none.
func ProposeSetLead(cur realm, account string) int {
	return holder.DAO().ProposeMessage("SetLead", dao.Args{"account": account}, cur)
}

// ProposeSetSetting proposes a forum setting, which only the DAO can then change.
func ProposeSetSetting(cur realm, key, value string) int {
	return holder.DAO().ProposeMessage("SetSetting", dao.Args{"key": key, "value": value}, cur)
}

// ProposeSpend proposes a payment from the DAO's credit in the forum.
func ProposeSpend(cur realm, account, amount string) int {
	return holder.DAO().ProposeMessage("Spend", dao.Args{"account": account, "amount": amount}, cur)
}

// ProposeFreeze proposes to make the forum read-only for good.
func ProposeFreeze(cur realm, successor string) int {
	return holder.DAO().ProposeMessage("Freeze", dao.Args{"successor": successor}, cur)
}

// governanceMessages govern the forum. Module 0 does not carry them.
func governanceMessages() []seat.Message {
	return []seat.Message{
		{
			Name: "SetLead", Summary: "Replace the forum's lead",
			Fields: []dao.Field{{Key: "account", Kind: dao.Account, Optional: true, Label: "Address or user name; empty for no lead"}},
			Words: func(args dao.Args) (string, error) {
				if args["account"] == "" {
					return "Leave the forum without a lead", nil
				}
				return "Make " + args["account"] + " the forum's lead", nil
			},
			Execute: func(call dao.Call, rlm realm) { forum.SetLead(cross(rlm), call.Args["account"]) },
		},
		{
			Name: "SetSetting", Summary: "Change a forum setting",
			Fields: []dao.Field{{Key: "key", Label: "Setting, such as hide_flags"}, {Key: "value", Kind: dao.Scalar, Label: "Value"}},
			Words: func(args dao.Args) (string, error) {
				return "Set the forum's " + args["key"] + " to " + args["value"], nil
			},
			Execute: func(call dao.Call, rlm realm) { forum.SetSetting(cross(rlm), call.Args["key"], call.Args["value"]) },
		},
		{
			Name: "Spend", Summary: "Spend from the DAO's credit",
			Fields: []dao.Field{
				{Key: "account", Kind: dao.Account, Label: "Address or user name"},
				{Key: "amount", Kind: dao.Scalar, Label: "Amount, such as 5000ugnot"},
			},
			Words: func(args dao.Args) (string, error) {
				amount, err := input.Amount("amount", args["amount"])
				return "Pay " + ui.Amount(amount) + " from the DAO's credit to " + args["account"], err
			},
			Execute: func(call dao.Call, rlm realm) { forum.Spend(cross(rlm), call.Args["account"], call.Args["amount"]) },
		},
		{
			Name: "Freeze", Summary: "Freeze the forum for good",
			Fields: []dao.Field{{Key: "successor", Optional: true, Label: "Where the forum continues"}},
			Words: func(args dao.Args) (string, error) {
				if args["successor"] == "" {
					return "Make the forum read-only for good", nil
				}
				return "Make the forum read-only for good, and point it to " + args["successor"], nil
			},
			Execute: func(call dao.Call, rlm realm) { forum.Freeze(cross(rlm), call.Args["successor"]) },
		},
	}
}
