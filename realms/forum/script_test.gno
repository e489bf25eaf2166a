package forum

import (
	"chain"
	"chain/banker"
	"strconv"
	"strings"
	"testing"
	"time"

	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
)

// play runs a script, one step a line:
//
//	who Function | arg | arg => result     succeeds; "=> result" is optional
//	who+500 Function | arg !! words        sends 500ugnot; is refused, changing nothing
//	json path => key=value | key=value     a key may be a.b, list.0.a, list.*.a or list.#
//	page path => words                     the page has them; with !! it lacks them
//	nowhere words                          no page and no JSON has them
//	can who | permission | categoryID => true
//	wallet who => 500                      what the forum has sent it
//	wait 7d
//	outcome 0 => voted-down                what the seats' holders say of a proposal
//
// <who> stands for an address, and ⏎ for a line feed.
func play(cur realm, t *testing.T, script string) {
	t.Helper()
	for _, line := range strings.Split(script, "\n") {
		if line = strings.TrimSpace(line); line != "" {
			if problem := step(cur, line); problem != "" {
				t.Fatalf("%s\n\t%s", clip(line), problem)
			}
		}
	}
	checkBooks(t)
}

// times repeats a script with {n} counting from first to last.
func times(first, last int, script string) (repeated string) {
	for n := first; n <= last; n++ {
		repeated += strings.ReplaceAll(script, "{n}", strconv.Itoa(n)) + "\n"
	}
	return repeated
}

func step(cur realm, line string) (problem string) {
	line, want, _ := strings.Cut(expand(line), " => ")
	line, unwanted, negative := strings.Cut(line, " !! ")
	verb, rest, _ := strings.Cut(line, " ")
	fields := strings.Split(rest, "|")
	for i, field := range fields {
		fields[i] = strings.ReplaceAll(strings.Trim(field, " "), "¦", "|")
	}

	switch verb {
	case "json":
		return checkJSON(JSON(rest), want)
	case "page":
		if page := Render(rest); strings.Contains(page, want+unwanted) == negative {
			return "the page is\n" + page
		}
	case "nowhere":
		return findAnywhere(rest)
	case "can":
		categoryID, _ := strconv.Atoi(fields[2])
		return differs(strconv.FormatBool(Can(string(addressOf(fields[0])), fields[1], uint64(categoryID))), want)
	case "wallet":
		return differs(strconv.Itoa(int(banker.NewReadonlyBanker().GetCoin(addressOf(rest), denom))), want)
	case "wait":
		seconds, _ := input.Duration("wait", rest)
		context := testing.GetContext()
		context.Time = context.Time.Add(time.Duration(seconds) * time.Second)
		testing.SetContext(context)
	case "outcome":
		outcomes[rest] = want
	default:
		result, refusal := try(cur, verb, fields[0], fields[1:])
		switch {
		case negative && !strings.Contains(refusal, unwanted):
			return "the refusal is: " + refusal
		case !negative && refusal != "":
			return refusal
		case want != "":
			return differs(result, want)
		}
	}
	return ""
}

// try makes a call. gno test does not undo a refused one, so it can show that
// the realm refuses before it writes.
func try(cur realm, sender, function string, args []string) (result, refusal string) {
	who, amount, _ := strings.Cut(sender, "+")
	sent, _ := strconv.Atoi(amount)
	var coins chain.Coins
	if sent != 0 {
		coins = chain.Coins{{Denom: denom, Amount: int64(sent)}}
	}
	testing.SetOriginSend(coins)
	revision := db.Revision()
	fault := revive(func() { result = dispatch(cur, who, function, args) })
	if fault == nil {
		if sent != 0 {
			testing.IssueCoins(chain.PackageAddress(realmPath), coins)
		}
		return result, ""
	}
	refusal, _ = fault.(string)
	if !strings.HasPrefix(refusal, "forum: ") || strings.Contains(refusal, "\n") {
		panic(fault)
	}
	if db.Revision() != revision && function != "Import" && !reenters {
		panic(function + " wrote before it refused: " + refusal)
	}
	return "", refusal
}

func expand(line string) string {
	for _, part := range strings.Split(line, "<")[1:] {
		if who, _, closed := strings.Cut(part, ">"); closed && who != "" && strings.Trim(who, "abcdefghijklmnopqrstuvwxyz0123456789") == "" {
			line = strings.ReplaceAll(line, "<"+who+">", string(addressOf(who)))
		}
	}
	return strings.ReplaceAll(line, "⏎", "\n")
}

func checkJSON(document, wanted string) string {
	for _, pair := range strings.Split(wanted, " | ") {
		path, want, _ := strings.Cut(pair, "=")
		if got := pick(json.Raw(document), strings.Split(path, ".")); got != want {
			return path + " is " + got + " in " + clip(document)
		}
	}
	return ""
}

func pick(value json.Raw, path []string) string {
	if len(path) == 0 {
		if text, err := value.Text(); err == nil {
			return text
		}
		return string(value)
	}
	if value[0] == '{' {
		members, _ := json.Members(value)
		for _, member := range members {
			if member.Name == path[0] {
				return pick(member.Value, path[1:])
			}
		}
		return "absent"
	}
	items, _ := json.Elements(value)
	if path[0] == "#" {
		return strconv.Itoa(len(items))
	}
	var picked []string
	for i, item := range items {
		if path[0] == "*" || path[0] == strconv.Itoa(i) {
			picked = append(picked, pick(item, path[1:]))
		}
	}
	return strings.Join(picked, ",")
}

func differs(got, want string) string {
	if got == want {
		return ""
	}
	return "got " + got
}

func clip(text string) string {
	if len(text) > 1500 {
		return text[:1500] + "…"
	}
	return text
}
