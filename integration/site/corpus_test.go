//go:build bench

package site

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/std"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// The lengths, and the share of posts beyond ASCII, are those of a public technical forum.
const (
	medianBytes, meanBytes, mostBytes = 923, 1960, 39_000
	beyondASCII                       = 0.38

	vocabulary  = 100_000
	communities = 10
	// Of each ten threads one fills a page and nine are short: 7.5 posts in the mean.
	longThread, shortThread = 30, 5
)

// corpus writes posts of made-up words, whose frequencies follow Zipf's law.
type corpus struct {
	chain   *harness.Chain
	authors []chain.Account
	random  *rand.Rand
	ranks   *rand.Zipf

	posts, threads, left, bytes int
}

func newCorpus(t *testing.T, c *harness.Chain) *corpus {
	t.Helper()
	for i := range communities {
		c.Forum.Call(t, c.Lead, "CreateCommunity", fmt.Sprint("community", i), "A community", "", "open")
	}
	random := rand.New(rand.NewPCG(1, 2))
	return &corpus{chain: c, authors: c.Accounts(t, "author", 100), random: random, ranks: rand.NewZipf(random, 1.05, 2, vocabulary-1)}
}

// word spells a rank in syllables, so that common words are short.
func word(rank int) (spelt string) {
	const consonants, vowels = "bdfgklmnprst", "aeiou"
	for rank++; rank > 0; rank /= len(consonants) * len(vowels) {
		spelt += string(consonants[rank%len(consonants)]) + string(vowels[rank/len(consonants)%len(vowels)])
	}
	return spelt + "n"
}

func hanzi(rank int) string { return string(rune(0x4e00 + rank%3000)) }

func (c *corpus) text(size int, foreign bool) string {
	var text strings.Builder
	for text.Len() < size {
		switch rank, draw := int(c.ranks.Uint64()), c.random.IntN(100); {
		case foreign && draw < 2:
			text.WriteString(hanzi(rank) + hanzi(int(c.ranks.Uint64())) + " ")
		case draw == 99:
			text.WriteString(word(rank) + ".\n\n")
		case draw > 92:
			text.WriteString(word(rank) + ", ")
		default:
			text.WriteString(word(rank) + " ")
		}
	}
	return text.String()
}

// statement is the next call: the opening of a thread, or a reply to the last one.
func (c *corpus) statement() string {
	spread := math.Sqrt(2 * math.Log(float64(meanBytes)/medianBytes))
	text := c.text(min(int(medianBytes*math.Exp(spread*c.random.NormFloat64()))+1, mostBytes), c.random.Float64() < beyondASCII)
	c.posts, c.bytes = c.posts+1, c.bytes+len(text)
	if c.left--; c.left > 0 {
		return fmt.Sprintf("\tforum.CreatePost(cross(cur), %d, 0, %q)\n", c.threads, text)
	}
	if c.threads, c.left = c.threads+1, shortThread; c.threads%10 == 0 {
		c.left = longThread
	}
	title := strings.Join(strings.Fields(c.text(40, false)), " ")
	return fmt.Sprintf("\tforum.CreateThread(cross(cur), %d, %q, %q)\n", 1+c.random.IntN(communities), title, text)
}

// grow makes real calls, but many in each script, which loads the realm's code once.
func (c *corpus) grow(t *testing.T, posts int) {
	t.Helper()
	const scriptCalls, scriptBytes = 100, 200_000
	for c.posts < posts {
		var body strings.Builder
		for calls := 0; c.posts < posts && calls < scriptCalls && body.Len() < scriptBytes; calls++ {
			if body.WriteString(c.statement()); c.posts%10_000 == 0 {
				t.Logf("%d posts", c.posts)
			}
		}
		author := c.authors[c.random.IntN(len(c.authors))]
		script := fmt.Sprintf("package main\n\nimport forum %q\n\nfunc main(cur realm) {\n%s}\n", c.chain.Forum.Path, body.String())
		run := vm.NewMsgRun(author.Address, nil, []*std.MemFile{{Name: "main.gno", Body: script}})
		run.MaxDeposit = chain.Ugnot(harness.AccountFunds)
		_, err := c.chain.Send(author, run)
		require.NoError(t, err)
	}
}
