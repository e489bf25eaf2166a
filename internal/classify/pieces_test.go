package classify

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
)

func TestEveryPhraseIsWholeInSomePiece(t *testing.T) {
	random, alphabet := rand.New(rand.NewPCG(1, 0)), []rune("ab é語😀")
	for range 50 {
		runes := make([]rune, 40+random.IntN(6000))
		for i := range runes {
			runes[i] = alphabet[random.IntN(len(alphabet))]
		}
		all := pieces(string(runes))
		for _, piece := range all {
			require.True(t, len(piece) <= pieceBytes && utf8.ValidString(piece))
		}
		for end := len(runes); end >= 40; end -= 7 {
			phrase := string(runes[end-40 : end])
			require.True(t, slices.ContainsFunc(all, func(piece string) bool { return strings.Contains(piece, phrase) }))
		}
	}
	require.Empty(t, pieces(strings.Repeat(" ", 5000)))
	require.Len(t, pieces(strings.Repeat("\x80", 3000)), 2)
}
