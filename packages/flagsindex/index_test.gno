package flagsindex

import (
	"math/rand"
	"strconv"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
	"gno.land/p/nt/urequire/v0"
)

func describe(page []FlagCount) (text string) {
	for _, entry := range page {
		text += string(entry.FlagID) + ":" + strconv.Itoa(int(entry.Count)) + ":" + strconv.Itoa(int(entry.Score)) + " "
	}
	return text
}

func TestAnIdOvertakesEarlierOnes(t *testing.T) {
	index := NewFlagsIndex()
	for _, id := range []FlagID{"A", "B", "C"} {
		index.Flag(id, "0")
	}
	for _, flagger := range []string{"1", "2", "3", "4"} {
		index.Flag("B", flagger)
	}
	uassert.Equal(t, "B:5:5 A:1:1 C:1:1 ", describe(index.GetFlags(10, 0)))
	uassert.Equal(t, "A:1:1 ", describe(index.GetFlags(1, 1)))
	uassert.Equal(t, "C:1:1 ", describe(index.GetFlags(1<<64-1, 2)))
	uassert.Equal(t, "", describe(index.GetFlags(1<<64-1, 1<<64-1)))
	uassert.Equal(t, "", describe(index.GetFlags(0, 0)))
}

func TestMisuseIsRefused(cur realm, t *testing.T) {
	index := NewFlagsIndex()
	longest := strings.Repeat("x", MaxNameBytes)
	index.FlagInGroup(longest, FlagID(longest), longest, MaxWeight)
	index.Flag("A", "me")
	uassert.PanicsContains(t, cur, "me has already flagged A", func() { index.Flag("A", "me") })
	uassert.PanicsContains(t, cur, "you has not flagged A", func() { index.Unflag("A", "you") })
	uassert.PanicsContains(t, cur, "over 200 bytes", func() { index.Flag("A", longest+"x") })
	uassert.PanicsContains(t, cur, "weight is over", func() { index.FlagWeighted("A", "you", MaxWeight+1) })
	uassert.False(t, index.HasFlagged(FlagID(longest+longest), "me"))
}

func TestClearingForgetsMoreFlagsThanItErases(t *testing.T) {
	index := NewFlagsIndex()
	for round := 0; round < 2; round++ {
		for flagger := 0; flagger < 3*sweepLimit; flagger++ {
			index.Flag("A", strconv.Itoa(flagger))
		}
		uassert.Equal(t, uint64(3*sweepLimit), index.GetFlagCount("A"))
		index.ClearFlagCount("A")
		uassert.Equal(t, uint64(0), index.Size())
	}
}

// sortedList is the ranking done plainly.
type sortedList []FlagCount

func (l sortedList) change(id FlagID, flags, weight int) sortedList {
	entry := FlagCount{FlagID: id}
	var rest sortedList
	for i, other := range l {
		if other.FlagID != id {
			rest = append(rest, other)
			continue
		}
		entry = other
		if weight == 0 && int(entry.Count)+flags > 0 {
			l[i].Count = uint64(int(entry.Count) + flags)
			return l
		}
	}
	entry.Count, entry.Score = uint64(int(entry.Count)+flags), uint64(int(entry.Score)+weight)
	if entry.Count == 0 {
		return rest
	}
	at := 0
	for at < len(rest) && rest[at].Score >= entry.Score {
		at++
	}
	return append(append(append(sortedList{}, rest[:at]...), entry), rest[at:]...)
}

func TestRankingAgreesWithASortedList(t *testing.T) {
	const ids, flaggers = 30, 5
	random := rand.New(rand.NewPCG(3, 4))
	index := NewFlagsIndex()
	var list sortedList
	var flagged [ids][flaggers]bool
	var weights [ids][flaggers]int

	for step := 0; step < 400; step++ {
		i, f := random.IntN(ids), random.IntN(flaggers)
		id, flagger := FlagID(strconv.Itoa(10+i)), strconv.Itoa(f)
		group := string(id[:1])
		urequire.Equal(t, flagged[i][f], index.HasFlagged(id, flagger))
		switch {
		case random.IntN(15) == 0:
			index.ClearFlagCount(id)
			for f := range flagged[i] {
				if flagged[i][f] {
					list, flagged[i][f] = list.change(id, -1, -weights[i][f]), false
				}
			}
		case flagged[i][f]:
			index.Unflag(id, flagger)
			list, flagged[i][f] = list.change(id, -1, -weights[i][f]), false
		default:
			weights[i][f] = random.IntN(4)
			index.FlagInGroup(group, id, flagger, uint64(weights[i][f]))
			list, flagged[i][f] = list.change(id, 1, weights[i][f]), true
		}

		var ofGroup []FlagCount
		for _, entry := range list {
			if string(entry.FlagID[:1]) == group {
				ofGroup = append(ofGroup, entry)
			}
		}
		urequire.Equal(t, describe(list), describe(index.GetFlags(ids, 0)))
		urequire.Equal(t, describe(ofGroup), describe(index.GetGroupFlags(group, ids, 0)))
		urequire.Equal(t, uint64(len(list)), index.Size())
		urequire.Equal(t, uint64(len(ofGroup)), index.GroupSize(group))
	}
}
