package cases

import "gno.land/p/gnoforum/forum/records/v0"

// A Sight is how much of a post, as it is now, its judges were shown.
type Sight = int

const (
	Stale    Sight = iota // another revision
	OwnWords              // a repost without its source
	Whole
)

// Sight is that of the voters who made the result.
func (v *Vote) Sight(post *records.Post) Sight {
	if v.Revision(post) != post.Revision {
		return Stale
	}
	subject := v.subjectBit(post.ID)
	for i, subjects := range v.BlindTo {
		if (v.BlindYes[i] == 1) == v.Passes && subjects&subject != 0 {
			return OwnWords
		}
	}
	return Whole
}

// subjectBit is shared by all subjects from the 64th, which errs towards OwnWords.
func (v *Vote) subjectBit(postID uint64) uint64 {
	for i, id := range v.Posts {
		if id == postID {
			if i > 63 {
				i = 63
			}
			return 1 << uint(i)
		}
	}
	return 0
}

// MarkBlind records that a voter lacked the sources of some reposts.
func (v *Vote) MarkBlind(voter string, yes bool, reposts []uint64) {
	var side, subjects uint64
	if yes {
		side = 1
	}
	for _, id := range reposts {
		subjects |= v.subjectBit(id)
	}
	v.Blind, v.BlindYes, v.BlindTo = append(v.Blind, voter), append(v.BlindYes, side), append(v.BlindTo, subjects)
}

// ForgetBallot drops a voter's mark, and reports whether there was one.
func (v *Vote) ForgetBallot(voter string) bool {
	for i, blind := range v.Blind {
		if blind == voter {
			v.Blind = append(v.Blind[:i], v.Blind[i+1:]...)
			v.BlindYes = append(v.BlindYes[:i], v.BlindYes[i+1:]...)
			v.BlindTo = append(v.BlindTo[:i], v.BlindTo[i+1:]...)
			return true
		}
	}
	return false
}
