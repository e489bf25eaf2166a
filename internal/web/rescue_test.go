package web

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestATextThatBreaksTheParserIsShownAsTyped(t *testing.T) {
	for _, text := range []string{"[^n]:\t~", "[^n]:\t`", "<b>\n\n> <gno-foreign>\n> a\n> </gno-foreign>\n\n[^n]:\t~"} {
		page := renderPost(t, text)
		assert.Contains(t, page, "It could not be formatted.", text)
		assert.Contains(t, page, "[^n]:\t", text)
		assert.NotContains(t, page, "<b>", text)
		assert.Equal(t, 2, strings.Count(page, `class="gno-foreign"`), text)
		assert.Equal(t, strings.Count(page, "<div"), strings.Count(page, "</div>"), text)
	}
}

func TestNoShortTextBreaksAPage(t *testing.T) {
	containers := []string{"", "[^n]:", ">", "-", "1.", "> [!NOTE]"}
	pieces := []string{"[^n]", "\t", "\t", " ", "\n", "~", "`", "```", ">", "- ", "1.", "#", "|", "-|-", "=", "[a]:", "<", "[!NOTE]", "<gno-frame>", "<gno-columns>", "a"}
	random, rescued := rand.New(rand.NewPCG(1, 1)), 0
	for range 3000 {
		var text strings.Builder
		text.WriteString(containers[random.IntN(len(containers))])
		for range 1 + random.IntN(4) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		require.NotPanics(t, func() { rescued += strings.Count(renderPost(t, text.String()), "It could not be formatted.") }, "%q", text.String())
	}
	assert.Positive(t, rescued)
}
