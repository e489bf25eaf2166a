//go:build soak

package laws

import (
	"flag"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
)

var (
	rounds    = flag.Int("rounds", 40, "how many times the short run's histories the soak plays")
	firstSeed = flag.Uint64("from", 1+rand.Uint64N(1<<29), "the soak's first seed")
)

func TestSoakTheLaws(t *testing.T) {
	t.Logf("-from %d", *firstSeed)
	for _, l := range laws {
		t.Run(l.name, func(t *testing.T) {
			counts := l.explore(t, *firstSeed, *rounds)
			if l.name != higherRankPrevails.name || *onlySeed != 0 {
				return
			}
			assertTried(t, counts, "forum", firstSite.forum)
			assertTried(t, counts, "dao", firstSite.daos[0])
			assertTried(t, counts, "court", firstSite.daos[1])
			for _, rank := range ranks[:rankNamed("dao")] {
				assert.Positive(t, counts.tried[rank], "no attack came from a %s", rank)
			}
		})
	}
}
