package ui

// digitPairs is "00" to "99" end to end.
const digitPairs = "00010203040506070809101112131415161718192021222324252627282930313233343536373839404142434445464748495051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"

// Number writes n in decimal.
func Number(n uint64) (decimal string) {
	for ; n >= 100; n /= 100 {
		decimal = digitPairs[n%100*2:][:2] + decimal
	}
	if n < 10 {
		return string(rune('0'+n)) + decimal
	}
	return digitPairs[n*2:][:2] + decimal
}

// Count writes "1 reply" or "2 replies".
func Count(n uint64, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return Number(n) + " " + many
}

// Amount writes an amount as gnokey takes it.
func Amount(ugnot int64) string {
	return Number(uint64(ugnot)) + "ugnot"
}

// Address shortens an address to its first and last characters.
func Address(account address) string {
	text := string(account)
	if len(text) < 14 {
		return text
	}
	return text[:8] + "…" + text[len(text)-4:]
}

// Time writes Unix seconds as "2026-01-31 09:05 UTC".
func Time(unix uint64) string {
	// Years here start on 1 March, which puts the leap day last. An era is
	// the 400 years after which the calendar repeats.
	const daysBeforeEpoch, daysInEra = 719468, 146097
	days := unix/86400 + daysBeforeEpoch
	dayOfEra := days % daysInEra
	yearOfEra := (dayOfEra - dayOfEra/1460 + dayOfEra/36524 - dayOfEra/146096) / 365
	dayOfYear := dayOfEra - (365*yearOfEra + yearOfEra/4 - yearOfEra/100)
	monthFromMarch := (5*dayOfYear + 2) / 153
	day := dayOfYear - (153*monthFromMarch+2)/5 + 1
	month := (monthFromMarch+2)%12 + 1
	year := days/daysInEra*400 + yearOfEra + monthFromMarch/10

	return Number(year) + "-" + digitPairs[month*2:][:2] + "-" + digitPairs[day*2:][:2] + " " +
		digitPairs[unix%86400/3600*2:][:2] + ":" + digitPairs[unix%3600/60*2:][:2] + " UTC"
}

// Duration writes seconds exactly, in the largest unit that divides them, as
// a setting takes them: "90s", "12h", "7d".
func Duration(seconds uint64) string {
	switch {
	case seconds%60 != 0 || seconds == 0:
		return Number(seconds) + "s"
	case seconds%3600 != 0:
		return Number(seconds/60) + "m"
	case seconds%86400 != 0:
		return Number(seconds/3600) + "h"
	}
	return Number(seconds/86400) + "d"
}

// Relative says roughly how far a time is from now: "3h ago", "in 2d".
func Relative(unix, now uint64) string {
	if unix > now {
		return "in " + roughly(unix-now)
	}
	if now-unix < 60 {
		return "just now"
	}
	return roughly(now-unix) + " ago"
}

func roughly(seconds uint64) string {
	for _, unit := range []uint64{86400, 3600, 60} {
		if seconds >= unit {
			return Duration(seconds - seconds%unit)
		}
	}
	return Duration(seconds)
}

// Percent is part's share of whole, rounded to the nearest; 0 of nothing.
func Percent(part, whole uint64) uint64 {
	if whole == 0 {
		return 0
	}
	return (200*part + whole) / (2 * whole)
}

// Bar draws part's share of whole. The colour is six hex digits.
func Bar(part, whole uint64, colour string) string {
	percent := Percent(part, whole)
	return "![" + Number(percent) + "%](data:image/svg+xml;utf8," +
		"%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20width='200'%20height='12'%3E" +
		"%3Crect%20width='200'%20height='12'%20rx='3'%20fill='%23888'%20opacity='.25'/%3E" +
		"%3Crect%20width='" + Number(2*percent) + "'%20height='12'%20rx='3'%20fill='%23" + colour + "'/%3E%3C/svg%3E)"
}
