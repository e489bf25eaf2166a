package boards2

import (
	"fmt"
	"regexp"
	"strings"
)

const (
	maxPost   = 40_000 // bytes
	maxReason = 512    // characters
)

var (
	lineBreaks  = regexp.MustCompile(`[\x00\n-\r\x{85}\x{2028}\x{2029}]+`)
	punctuation = regexp.MustCompile(`[[:punct:]]`)
)

func oneLine(text string) string { return lineBreaks.ReplaceAllString(text, " ") }

func asReason(text string) string {
	if characters := []rune(oneLine(text)); len(characters) > maxReason {
		return string(characters[:maxReason-1]) + "…"
	}
	return oneLine(text)
}

// asMarkdown keeps a plain line from being read as markup.
func asMarkdown(line string) string { return punctuation.ReplaceAllString(line, `\$0`) }

// asBody is a text as the forum would have stored it, with the changes that a reader could notice.
func asBody(text string) (body string, changes []string) {
	body = strings.TrimSpace(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text))
	if strings.ContainsRune(body, 0) {
		body, changes = strings.ReplaceAll(body, "\x00", "\ufffd"), append(changes, "each NUL is now U+FFFD")
	}
	if len(body) > maxPost {
		changes = append(changes, fmt.Sprintf("its %d bytes are cut to %d", len(body), maxPost))
		body = strings.ToValidUTF8(body[:maxPost], "")
	}
	return body, changes
}
