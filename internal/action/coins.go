package action

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

const gnotDecimals = 6

// depositSettings are the settings whose sum each function of the forum takes.
var depositSettings = map[string][]string{
	"CreateThread": {"thread_deposit", "post_deposit"},
	"CreatePoll":   {"thread_deposit", "post_deposit"},
	"Repost":       {"thread_deposit", "post_deposit"},
	"CreatePost":   {"post_deposit"},
	"FlagPost":     {"flag_deposit"},
	"Appeal":       {"appeal_deposit"},
}

// TakesDeposit says whether the forum's settings decide the function's coins.
func (f Function) TakesDeposit() bool {
	return f.Realm.Role == forumRole && depositSettings[f.Name] != nil
}

func (f Function) deposit(of forum.Forum) (int64, error) {
	if !f.TakesDeposit() {
		return 0, nil
	}
	help, err := forum.Read[struct{ Settings map[string]string }](of.Client, of.Path, "help")
	if err != nil {
		return 0, err
	}
	var sum int64
	for _, key := range depositSettings[f.Name] {
		amount, err := ParseAmount(help.Settings[key])
		if err != nil {
			return 0, fmt.Errorf("the forum's %s: %w", key, err)
		}
		sum += amount
	}
	return sum, nil
}

var (
	inUgnot = regexp.MustCompile(`^(\d+) *(?:ugnot)?$`)
	inGNOT  = regexp.MustCompile(`^(\d+)(?:\.(\d{1,6}))? *gnot$`)
)

// ParseAmount reads 5000, 5000ugnot or 1.5GNOT, as ugnot.
func ParseAmount(typed string) (int64, error) {
	word, digits := strings.ToLower(strings.TrimSpace(typed)), ""
	if match := inUgnot.FindStringSubmatch(word); match != nil {
		digits = match[1]
	} else if match := inGNOT.FindStringSubmatch(word); match != nil {
		digits = match[1] + match[2] + strings.Repeat("0", gnotDecimals-len(match[2]))
	}
	amount, err := strconv.ParseInt(digits, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%q is not an amount; write it like 5000ugnot or 1.5GNOT", typed)
	}
	return amount, nil
}

// GNOT writes an amount that is not negative exactly, as ParseAmount reads it.
func GNOT(ugnot int64) string {
	decimal := fmt.Sprintf("%d.%0*d", ugnot/1e6, gnotDecimals, ugnot%1e6)
	return strings.TrimSuffix(strings.TrimRight(decimal, "0"), ".") + " GNOT"
}

// Spent says what a call that was sent took.
func Spent(call chain.Call, receipt chain.Receipt) string {
	if receipt.Earlier {
		return call.Func + " had been sent already, and was not sent again. It cost " + Price(call, receipt) + "."
	}
	return call.Func + " is done. It cost " + Price(call, receipt) + "."
}

// Price says what a call takes, given its receipt or a simulation's.
func Price(call chain.Call, receipt chain.Receipt) string {
	price := fmt.Sprintf("%s (%s for gas, %s for storage)", GNOT(max(receipt.Cost(), 0)), GNOT(receipt.Fee), GNOT(max(receipt.Deposit, 0)))
	if receipt.Deposit < 0 {
		price = fmt.Sprintf("%s for gas, less %s back for storage", GNOT(receipt.Fee), GNOT(-receipt.Deposit))
	}
	switch {
	case call.Ugnot == 0:
		return price
	case depositSettings[call.Func] != nil:
		return price + ", and a deposit of " + GNOT(call.Ugnot)
	}
	return price + ", and " + GNOT(call.Ugnot) + " sent with it"
}
