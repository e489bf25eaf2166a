package json

import (
	"math/rand"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"gno.land/p/nt/uassert/v0"
)

func TestObjectWritesEveryType(t *testing.T) {
	got := Object("s", "a\"b", "a", address("g1x"), "t", true, "f", false, "i", -1, "l", int64(-2),
		"u", uint64(18446744073709551615), "us", []uint64{1, 2}, "ss", []string{"x"}, "rs", []Raw{}, "r", Null)
	uassert.Equal(t, `{"s":"a\"b","a":"g1x","t":true,"f":false,"i":-1,"l":-2,`+
		`"u":18446744073709551615,"us":[1,2],"ss":["x"],"rs":[],"r":null}`, string(got))
	uassert.Equal(t, "{}", string(Object()))
	uassert.Equal(t, `{"n":[0`+strings.Repeat(",0", 39)+"]}", string(Object("n", make([]uint64, 40))))
}

func TestObjectRefusesMistakes(cur realm, t *testing.T) {
	uassert.PanicsContains(t, cur, "without a value", func() { Object("a") })
	uassert.PanicsContains(t, cur, "not a string", func() { Object(1, 2) })
	uassert.PanicsContains(t, cur, "unsupported type", func() { Object("a", 1.5) })
}

func TestQuote(t *testing.T) {
	for text, want := range map[string]string{
		"":                   `""`,
		"a\\b\n\r\t\x00\x1f": `"a\\b\n\r\t\u0000\u001f"`,
		"日本語 👩‍💻":            `"日本語 👩‍💻"`,
		"a\xffb\xe6\x97":     "\"a\uFFFDb\uFFFD\uFFFD\"",
	} {
		uassert.Equal(t, want, string(Quote(text)))
	}
	long := strings.Repeat("日本\"", 100)
	uassert.Equal(t, `"`+strings.Repeat(`日本\"`, 100)+`"`, string(Quote(long)))
}

func TestMembersKeepsOrderAndValues(t *testing.T) {
	members, err := Members(` { "b" : [1, {"c": null}] ,"\u0061":-0.5e+3, "c":"x", "d":true, "e":{} }` + "\n")
	uassert.NoError(t, err)
	got := ""
	for _, member := range members {
		got += member.Name + "=" + string(member.Value) + ";"
	}
	uassert.Equal(t, `b=[1, {"c": null}];a=-0.5e+3;c="x";d=true;e={};`, got)
}

func TestMembersRefuses(t *testing.T) {
	for text, want := range map[Raw]string{
		``:                       `expected an object, got ""`,
		`[]`:                     `expected an object, got "[]"`,
		`{`:                      `the text ends too early`,
		`{"a":1}x`:               `unexpected "x" at byte 8`,
		`{"a":1,}`:               `unexpected "}" at byte 8`,
		`{"a" 1}`:                `unexpected "1}" at byte 6`,
		`{a:1}`:                  `unexpected "a:1}" at byte 2`,
		`{"a":01}`:               `unexpected "1}" at byte 7`,
		`{"a":1.}`:               `unexpected "}" at byte 8`,
		`{"a":1e}`:               `unexpected "}" at byte 8`,
		`{"a":tru}`:              `unexpected "tru}" at byte 6`,
		`{"a":[1}`:               `unexpected "}" at byte 8`,
		`{"a":"\x"}`:             `unexpected "\\x\"}" at byte 7`,
		`{"a":"\ud800"}`:         `unexpected "\\ud800\"}" at byte 7`,
		"{\"a\":\"\n\"}":         `unexpected "\n\"}" at byte 7`,
		"{\"a\":\"\xff\"}":       `the text is not valid UTF-8`,
		`{"a":1,"\u0061":2}`:     `the name "a" appears twice`,
		`{"a":[[[[[[[[]]]]]]]]}`: `the text is nested more than 8 levels deep`,
	} {
		_, err := Members(text)
		uassert.ErrorContains(t, err, want, string(text))
	}
	_, err := Members(`{"a":[[[[[[[]]]]]]]}`)
	uassert.NoError(t, err)
}

func TestEveryHexDigitInEveryPlace(t *testing.T) {
	for _, digit := range "0123456789abcdefABCDEF" {
		for _, pattern := range []string{"?111", "1?11", "11?1", "111?"} {
			hex := strings.Replace(pattern, "?", string(digit), 1)
			want, _ := strconv.ParseUint(hex, 16, 16)
			text, err := Raw(`"\u` + hex + `"`).Text()
			uassert.NoError(t, err, hex)
			uassert.Equal(t, string(rune(want)), text, hex)
		}
	}
	text, _ := Raw(`"\ud7ff\uD800\uDC00\udbff\udfff\ue000"`).Text()
	uassert.Equal(t, "\ud7ff\U00010000\U0010ffff\ue000", text)
}

func TestScalars(t *testing.T) {
	text, err := Raw(`"\\\"\/\b\f\n\r\t\u00e9\ud83d\ude00\\n é"`).Text()
	uassert.NoError(t, err)
	uassert.Equal(t, "\\\"/\b\f\n\r\té😀\\n é", text)
	for _, bad := range []Raw{``, `1`, `"`, `"a"b`, `"\u12"`, `"\u+123"`, `"\udc00\ud800"`, `"\uDFFF"`, `"\ud800\u0041"`, `"\u00g0"`, `"\x"`, `"\`} {
		_, err = bad.Text()
		uassert.Error(t, err, string(bad))
	}

	number, err := Raw("9007199254740993").Uint()
	uassert.NoError(t, err)
	uassert.Equal(t, uint64(9007199254740993), number)
	for _, bad := range []Raw{``, `-1`, `+1`, `01`, `1.0`, `1e2`, `1_0`, `"1"`, `18446744073709551616`} {
		_, err = bad.Uint()
		uassert.Error(t, err, string(bad))
	}

	yes, err := Raw("true").Bool()
	uassert.True(t, yes && err == nil)
	_, err = Raw(`"true"`).Bool()
	uassert.Error(t, err)
}

func TestQuoteThenTextIsTheSameText(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{`"`, `\`, "\n", "\x01", "é", "😀", "u0041", strings.Repeat("plain ", 15)}
	for i := 0; i < 200; i++ {
		want := ""
		for n := random.IntN(20); n > 0; n-- {
			want += pieces[random.IntN(len(pieces))]
		}
		got, err := Quote(want).Text()
		uassert.NoError(t, err)
		uassert.Equal(t, want, got)
	}
}

// Whatever is done to a document, reading it gives values or a one-line error.
func TestDamagedDocumentsNeverFault(t *testing.T) {
	const (
		document = `{"a":[1,-2.5e3,true,null,{"b":"\u00e9\ud83d\ude00\n"}],"c":"é","d":{}}`
		damage   = "{}[]\",:\\ue0-. \n\x00\xff"
	)
	random := rand.New(rand.NewPCG(3, 4))
	accepted := 0
	for i := 0; i < 1500; i++ {
		at, pick := random.IntN(len(document)), random.IntN(len(damage))
		text := document[:at] + damage[pick:pick+random.IntN(2)]
		if random.IntN(5) > 0 {
			text += document[at+random.IntN(2):]
		}
		members, err := Members(Raw(text))
		if err != nil {
			uassert.True(t, utf8.ValidString(err.Error()) && !strings.Contains(err.Error(), "\n"), text)
			continue
		}
		accepted++
		for _, member := range members {
			elements, err := Elements(Array([]Raw{member.Value}))
			uassert.True(t, err == nil && len(elements) == 1 && elements[0] == member.Value, text)
		}
	}
	uassert.True(t, accepted > 100 && accepted < 1000)
}
