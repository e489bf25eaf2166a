package ui

import "chain/markdown"

// Bit sets of the characters that a URL carries as they are.
const (
	unreservedLow  = (1<<10-1)<<'0' | 1<<'-' | 1<<'.'
	unreservedHigh = letterBits | 1<<('_'-64) | 1<<('~'-64)
)

// RealmURL is a realm's address in gnoweb: its path without the domain.
func RealmURL(pkgPath string) string {
	for at, r := range pkgPath {
		if r == '/' {
			return pkgPath[at:]
		}
	}
	return ""
}

// Action is the URL of gnoweb's page for a call, prefilled with pairs of a
// parameter's name and its value as typed. The name ".send" fills in coins.
func Action(realmURL, function string, pairs ...string) string {
	url := realmURL + "$help&func=" + function
	for i, size := 0, len(pairs); i < size; i += 2 {
		url += "&" + pairs[i] + "=" + escapeQuery(pairs[i+1])
	}
	return url
}

// With adds a parameter, as typed, to a URL's query.
func With(url, name, value string) string {
	separator := "?"
	for _, r := range url {
		if r == '?' {
			separator = "&"
			break
		}
	}
	return url + separator + name + "=" + escapeQuery(value)
}

// escapeQuery writes a space as %20, since wallets keep a + as it is.
func escapeQuery(value string) string {
	if markdown.MatchCharsetN(value, unreservedLow, unreservedHigh, unreservedLow, unreservedHigh, 0, len(value)) {
		return value
	}
	const hex = "0123456789ABCDEF"
	var out builder
	for _, c := range []byte(value) {
		switch {
		case c < 64 && uint64(unreservedLow)>>c&1 == 1, c >= 64 && uint64(unreservedHigh)>>(c-64)&1 == 1:
			out.add(string(rune(c)))
		default:
			out.add("%" + string(rune(hex[c>>4])) + string(rune(hex[c&15])))
		}
	}
	return out.finish("")
}

// ExternalURL escapes a URL that a user gave, for a link. The caller has
// checked its scheme.
func ExternalURL(typed string) string {
	return markdown.PercentEncodeURL(typed)
}
