package forum

import (
	"math/rand"
	"strconv"
	"strings"
	"testing"

	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/nt/uassert/v0"
)

const header = `{"section":"header","format":2,"realm":"gno.land/r/old/forum","chain":"old"}`

func exportAll() (lines []string) {
	for _, section := range strings.Split(pick(json.Raw(Export("", "")), []string{"sections", "*", "name"}), ",") {
		page, _ := json.Elements(json.Raw(pick(json.Raw(Export(section, "")), []string{"records"})))
		for _, line := range page {
			lines = append(lines, string(line))
		}
	}
	return lines
}

func TestAnImportedForumGoesOnWithoutTheCoins(cur realm, t *testing.T) {
	start(cur, t, priced+`
		author+300 Stake
		guest+10 FlagPost | 2 | Why => 1
		guest+10 FlagPost | 3 | Why => 2
		g1+10 FlagPost | 3 | Why
		g1+10 FlagPost | 2 | Why
		admin DeletePost | 4 | Why
		author+20000 Appeal | 3 | Why
		moderator PinThread | 1 | true
	`)
	lines := exportAll()
	reset(true)
	play(cur, t, `
		guest CreateCommunity | early | Early | | open !! closed until its import ends
		json thread/1 => error=The forum is closed until its import ends.
		lead SetSeat | court | gno.land/r/test/court
		guest Import | `+header+` !! does not belong
		lead Import | `+header+"⏎"+strings.Join(lines, "⏎")+`
		lead Import | {"section":"end","records":`+strconv.Itoa(len(lines))+`}
		lead Import | `+header+` !! the forum is open
	`)
	uassert.Equal(t, strings.Join(lines, "\n"), strings.Join(exportAll(), "\n"))
	play(cur, t, `
		json help => origin=gno.land/r/old/forum on old | deputy=<deputy> | settings.post_deposit=100
		json flags => cases.*.id=2,1
		json c/town => threads.*.id=1,2
		json user/<author> => stake=0 | liveCases=3
		json case/3 => appealId=0 | appealDeposit=0
		g2+10 FlagPost | 2 | Why => 1
		json flags => cases.*.id=1,2
		wait 7d
		guest Settle | 3 => 0
		moderator DismissFlags | 2 |
		json user/<dao> => credit=0
		json stats => treasury=10
		guest+100 CreatePost | 2 | 0 | Text => 5
	`)
}

func TestImportNamesTheFault(cur realm, t *testing.T) {
	for line, refusal := range map[string]string{
		`{"section":"posts"`:                                                              "line 2 of the import",
		header:                                                                            "the header must be the first line",
		`{"section":"wallets"}`:                                                           `section "wallets" is unknown`,
		`{"section":"accounts","credit":5}`:                                               `field "credit" of accounts: there is no such field`,
		`{"section":"forum","treasury":5}`:                                                `field "treasury"`,
		`{"section":"accounts","address":"nobody"}`:                                       "is not an address",
		`{"section":"categories","id":2}`:                                                 "id 2 is out of order; the next is 1",
		`{"section":"categories","id":1,"parentId":1}`:                                    "out of range",
		`{"section":"flags","caseId":1,"number":1}`:                                       "has not come yet",
		`{"section":"versions","postId":1,"number":1}`:                                    "has not come yet",
		`{"section":"settings","flagsPerDay":1,"appealWindow":7776001}`:                   `appeal_window "7776001s" is not a duration from 1s to 90d`,
		`{"section":"forum","postDeposit":1000000000000001}`:                              "post_deposit",
		`{"section":"shares","id":1,"accounts":["nobody"],"percents":[1]}`:                "is not an address",
		`{"section":"shares","id":1,"accounts":["<guest>"]}`:                              "not one percent for each account",
		`{"section":"shares","id":1,"accounts":["<guest>"],"percents":[101]}`:             "the limit is 100",
		`{"section":"shares","id":1,"accounts":["<guest>","<admin>"],"percents":[50,51]}`: "add up to 101%",
		`{"section":"accounts","address":"<guest>","posts":4611686018427387905}`:          "it is too large",
		`{"section":"end","records":3}`:                                                   "it counts 3 records, but 0 came",
	} {
		start(cur, t, "")
		reset(true)
		play(cur, t, "lead Import | "+header+"⏎"+line+" !! "+refusal)
	}
	reset(true)
	play(cur, t, `lead Import | {"section":"header","format":1} !! format 1 is not this release's`)
	uassert.Equal(t, "", checkJSON(Export("posts", "x"), `error=cursor "x" is not a whole number from 0 to 9007199254740992`))
}

func TestImportRefusesALiveCaseThatItsPostDoesNotName(cur realm, t *testing.T) {
	start(cur, t, town+`
		author CreateThread | 2 | Title | Text => 2
		guest FlagPost | 3 | Why
	`)
	lines := exportAll()
	for i, line := range lines {
		if strings.HasPrefix(line, `{"section":"posts"`) {
			lines[i] = strings.Replace(line, `"caseId":1`, `"caseId":0`, 1)
		}
	}
	reset(true)
	_, refusal := try(cur, "lead", "Import", []string{header + "\n" + strings.Join(lines, "\n")})
	uassert.True(t, strings.Contains(refusal, "case 1 is live, but is not the case of post 3"), refusal)
}

func TestImportRefusesAnAppealAgainstARulingYetToBeMade(cur realm, t *testing.T) {
	start(cur, t, town+"moderator ModeratePost | 2 | Why\nauthor Appeal | 1 | Why")
	file := strings.Replace(strings.Join(exportAll(), "⏎"), `"number":1,"rulingIds":[1]`, `"number":1,"rulingIds":[2]`, 1)
	reset(true)
	play(cur, t, "lead Import | "+header+"⏎"+file+" !! has not come yet")
}

func TestAnImportedPanelLocksNoStakeWithoutACase(cur realm, t *testing.T) {
	start(cur, t, "")
	reset(true)
	play(cur, t, `
		lead Import | `+header+`⏎{"section":"panels","id":1,"time":1,"voters":["<guest>"],"liveCases":1}⏎{"section":"end","records":1}
		guest+300 Stake
		guest Unstake
		wait 7d
		guest Withdraw
		wallet guest => 300
	`)
}

// try panics at anything but a result or the forum's own refusal.
func TestADamagedImportNeverFaults(cur realm, t *testing.T) {
	start(cur, t, town+`
		author CreatePoll | 2 | Poll | Text | Why | a¦b | 1d
		guest FlagPost | 2 | Why
	`)
	lines := exportAll()
	damage := []string{"", `"`, `\`, ",", ":", "{", "]", "0", "9", "-1", "99999999999999999999", "null", `"x"`, "\x00", "\xff"}
	random, refused := rand.New(rand.NewPCG(1, 2)), 0
	reset(true)
	try(cur, "lead", "Import", []string{header})
	for _, line := range lines {
		sound := store.Copy(db)
		for i := 0; i < 12; i++ {
			at := random.IntN(len(line))
			damaged := line[:at] + damage[random.IntN(len(damage))] + line[at+random.IntN(2):]
			if _, refusal := try(cur, "lead", "Import", []string{damaged}); refusal != "" {
				refused++
			}
			db, queue = store.Copy(sound), flagsindex.NewFlagsIndex()
		}
		_, refusal := try(cur, "lead", "Import", []string{line})
		uassert.Equal(t, "", refusal, line)
	}
	uassert.True(t, refused > 6*len(lines), "most damage is refused")
}
