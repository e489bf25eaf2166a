package dao

import (
	"testing"

	"gno.land/p/nt/uassert/v0"
)

// inOrder has every proposal await all those before it.
type inOrder struct{ testHost }

func (*inOrder) Hindrance(Proposal) string { return "" }

func (h *inOrder) Earlier(p Proposal) (ids []int) {
	for id := len(h.ended); id < p.ID; id++ {
		ids = append(ids, id)
	}
	return ids
}

func TestACallFirstEndsWhatTheHostPutsBeforeIt(cur realm, t *testing.T) {
	c, host := newClub(t, cur), &inOrder{}
	c.host = host
	var ids []int
	for i := 0; i < maxEarlier+2; i++ {
		ids = append(ids, c.carry(c.note(string(rune('a'+i)), cur), cur))
	}
	for id, awaited := range map[int]int{ids[maxEarlier]: -1, ids[maxEarlier+1]: 0} {
		p, _ := c.Proposal(id)
		_, got := c.Awaited(p)
		uassert.Equal(t, awaited, got)
	}
	c.refuses("execute or close proposal 0 first", func() { c.run(ids[maxEarlier+1], cur) })
	c.run(ids[maxEarlier], cur)
	uassert.Equal(t, maxEarlier+1, len(host.ended))
	uassert.Equal(t, "Note a executed ", host.ended[0])
	c.expect(ids[0], Executed)

	c.refuses("is executed", func() { c.shut(ids[0], cur) })
	c.run(ids[0], cur)
	uassert.Equal(t, maxEarlier+1, len(host.ended))
	c.refuses("is executed", func() { c.run(ids[0], cur) })
}
