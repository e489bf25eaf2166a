package input

import (
	"errors"
	"strings"
)

// maxSeconds is a hundred years.
const maxSeconds = 100 * 365 * 86400

// Duration reads a duration such as 90s, 1.5h, 7d, 1h30m or "2 weeks", in
// seconds. It is at least a second and at most a hundred years.
func Duration(field, value string) (uint64, error) {
	var seconds uint64
	for rest := Look(value); rest != "" && seconds <= maxSeconds; {
		count, after := cutBefore(rest, true)
		unit, after := cutBefore(after, false)
		// After a larger unit, as in 1H 30M, an M can only be minutes.
		if (unit == "M" && seconds == 0) || unitSeconds(Key(unit)) == calendarUnit {
			return 0, errors.New(field + " " + Quote(value) + " is not a duration with one meaning: " + Quote(unit) +
				" may be months or years, which vary; write it like 6min or 180d")
		}
		part, ok := uint64(0), unitSeconds(Key(unit)) != 0
		if ok {
			part, ok = scaled(Trim(count), unitSeconds(Key(unit)), maxSeconds)
		}
		if seconds += part; !ok {
			seconds = maxSeconds + 1
		}
		rest = strings.TrimPrefix(strings.TrimPrefix(Trim(after), ", "), "and ")
	}
	if seconds == 0 || seconds > maxSeconds {
		return 0, errors.New(field + " " + Quote(value) + " is not a duration from a second to 100 years; write it like 90s, 12h or 7d")
	}
	return seconds, nil
}

// cutBefore cuts a text before its first letter, or before the first that is none.
func cutBefore(text string, letter bool) (before, after string) {
	for at, r := range text {
		if (r|0x20 >= 'a' && r|0x20 <= 'z') == letter {
			return text[:at], text[at:]
		}
	}
	return text, ""
}

// calendarUnit stands for the units that have no fixed length.
const calendarUnit = maxSeconds

// unitSeconds is 0 for what is no unit.
func unitSeconds(unit string) uint64 {
	switch unit {
	case "s", "sec", "secs", "second", "seconds":
		return 1
	case "m", "min", "mins", "minute", "minutes":
		return 60
	case "h", "hr", "hrs", "hour", "hours":
		return 3600
	case "d", "day", "days":
		return 86400
	case "w", "wk", "wks", "week", "weeks":
		return 7 * 86400
	case "mo", "mos", "month", "months", "y", "yr", "yrs", "year", "years":
		return calendarUnit
	}
	return 0
}
