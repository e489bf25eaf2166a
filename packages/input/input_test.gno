package input

import (
	"math/rand"
	"strings"
	"testing"
	"unicode/utf8"

	"gno.land/p/nt/uassert/v0"
)

func ExampleDuration() {
	seconds, _ := Duration("delay", " 1H 30m ")
	_, err := Duration("delay", "soon")
	println(seconds)
	println(err.Error())
	// Output:
	// 5400
	// delay "soon" is not a duration from a second to 100 years; write it like 90s, 12h or 7d
}

func TestTextIsKeptAsTyped(t *testing.T) {
	for typed, want := range map[string]string{
		"\ufeff  a\r\nb \r\n":  "  a\nb",
		"\n \n\tcode\n":        "\tcode",
		"\u200b \u200e\u2800":  "",
		"❤\ufe0f":              "❤\ufe0f",
		"\u3000日本語\u00a0":      "日本語",
		"می\u200cخواهم":        "می\u200cخواهم",
		"👩\u200d👩\u200d👧":      "👩\u200d👩\u200d👧",
		"a \ufffd\tb":          "a \ufffd\tb",
		"à":                    "à",
		" \t\n\u2003\ufeff \r": "",
	} {
		got, err := Body("text", typed, 100)
		uassert.NoError(t, err)
		uassert.Equal(t, want, got)
	}
}

func TestBadTextNamesItsCause(t *testing.T) {
	_, err := Body("text", "ab\x00c", 9)
	uassert.ErrorContains(t, err, "text has a NUL at byte 2")
	_, err = Body("text", "caf\xe9!", 9)
	uassert.ErrorContains(t, err, "text is not valid UTF-8 at byte 3")
	_, err = Body("text", "ééé", 5)
	uassert.ErrorContains(t, err, "text has 6 bytes; the limit is 5")
	_, err = Line("title", "éééé", 3)
	uassert.ErrorContains(t, err, "title has 4 characters; the limit is 3")
	_, err = Line("title", " ééé\r\n", 3)
	uassert.NoError(t, err)
	for _, lineBreak := range []string{"\n", "\r", "\v", "\f", "\u0085", "\u2028", "\u2029"} {
		_, err = Line("title", "a"+lineBreak+"b", 9)
		uassert.ErrorContains(t, err, "title has a line break")
	}
}

func TestValues(t *testing.T) {
	uassert.Equal(t, "1|2|3|4", strings.Join(List(" 1,2\r\n3,\u00a04, "), "|"))

	index, err := Choice("role", " Admin ", "guest", "admin")
	uassert.True(t, index == 1 && err == nil)
	_, err = Choice("role", "admn", "guest", "admin")
	uassert.ErrorContains(t, err, `role "admn" is unknown; use one of guest, admin`)

	for typed, want := range map[string]int64{
		"0": 0, "5000": 5000, " 5000 UGNOT": 5000, "1000000000000000": MaxAmount,
		"1.5GNOT": 1_500_000, "5 gnot": 5_000_000, ".000001GNOT": 1, "0,25 GNOT": 250_000, "1,000,000": 1_000_000, "1 000": 1000, "\u200e7": 7,
	} {
		amount, err := Amount("deposit", typed)
		uassert.True(t, amount == want && err == nil, typed)
	}
	for _, typed := range []string{"", "ugnot", "-1", "1.5", "1,500", "1,500GNOT", "1.0000001GNOT", "1.000", "1 00", "5ugnotgnot", "1000000000000001", "18446744073709551617"} {
		_, err = Amount("deposit", typed)
		uassert.ErrorContains(t, err, "is not an amount", typed)
	}
	for typed, want := range map[string]uint64{
		"90s": 90, "12H": 43200, "7 d": 604800, "2w": 1209600,
		"1 day": 86400, "1.5h": 5400, "6m": 360, "6 MIN": 360, "2 days, 3 hours and 1 sec": 183601,
	} {
		seconds, err := Duration("delay", typed)
		uassert.True(t, seconds == want && err == nil, typed)
	}
	for _, typed := range []string{"", "7", "d", "0s", "-1h", "6M", "1 month", "1y", "0.5s", "1ms", "1h3", "36501d", "99999999999999999999d"} {
		_, err = Duration("delay", typed)
		uassert.ErrorContains(t, err, "is not a duration", typed)
	}
	_, err = Number("count", "9", 5)
	uassert.ErrorContains(t, err, `count "9" is not a whole number from 0 to 5`)
}

// Any bytes give a value or a refusal of one line, and Body agrees with the
// standard library on what is valid.
func TestRandomInput(t *testing.T) {
	pieces := []string{"1", "0", "99999999999", "d", "S", "ugnot", " ", ",", "\n", "\r", "\x00", "\xff", "\xe2\x80", "é", "\ufffd", "\ufeff", "-"}
	random := rand.New(rand.NewPCG(5, 6))
	for round := 0; round < 400; round++ {
		typed := ""
		for n := random.IntN(12); n > 0; n-- {
			typed += pieces[random.IntN(len(pieces))]
		}
		_, bodyErr := Body("x", typed, 200)
		uassert.Equal(t, utf8.ValidString(typed) && !strings.Contains(typed, "\x00"), bodyErr == nil, Quote(typed))

		_, lineErr := Line("x", typed, 8)
		_, amountErr := Amount("x", typed)
		_, durationErr := Duration("x", typed)
		_, boolErr := Bool("x", typed)
		for _, err := range []error{bodyErr, lineErr, amountErr, durationErr, boolErr} {
			uassert.True(t, err == nil || utf8.ValidString(err.Error()) && !strings.ContainsAny(err.Error(), "\r\n"), Quote(typed))
		}
		for _, item := range List(typed) {
			uassert.True(t, item != "" && !strings.ContainsAny(item, ", \n"), Quote(typed))
		}
	}
}
