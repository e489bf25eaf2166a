package demo

const debateText = `A realm cannot be changed once it is published. So when mine needs a new feature, I see three ways to go:

1. publish a second version beside it, and let people choose;
2. keep the data in one realm and the logic in another, which can be swapped;
3. export the data, publish again, and import it.

Which have you tried, and what went wrong? My notes so far are at https://example.org/notes/upgrades.`

const longAnswer = `I have done all three. Here is what each cost me.

## A second version beside the first

This is the least work on the day, and the most afterwards. Links to the first version never die, so people go on using it. After a month I had two half-empty realms, and every question began with "which one are you on?"

It suits a *library*, where each importer chooses for itself. It does not suit anything with shared state.

## Data in one realm, logic in another

This sounds best and is the hardest to get right:

- the data realm must know which logic to trust, so somebody holds the power to swap it;
- that somebody can then do **anything** to the data, which is what an unchangeable realm was meant to rule out;
- every call crosses a second realm, and pays for it.

` + "```go" + `
func Put(cur realm, key, value string) {
	if cur.Previous().PkgPath() != logic {
		panic("only the current logic writes here")
	}
	records.Set(key, value)
}
` + "```" + `

The first new field also broke my plan, since the data realm had no place for it.

## Export, publish, import

This is the one that I would choose again. Freeze the old realm so that it points at the new one, copy the records, and compare a second export with the first. It costs the storage deposit once more, and nobody has to trust a switch.

| | Work on the day | Trust needed | Old links |
|---|---|---|---|
| Side by side | little | none | go stale |
| Swappable logic | much | total | work |
| Export and import | some | none | lead on |

> Write the export first. A realm without one can never be left.

Test the import on a local chain, with the real data, before you freeze anything.`

// remark is a reply. answers counts back to the remark that it answers, and 0 answers the thread.
type remark struct {
	role    string
	answers int
	text    string
}

// debate is a thread of more than one page, in which people answer each other.
func (s *script) debate(p places) thread {
	remarks := []remark{
		{Member, 0, "Side by side, because I knew no better. Half of my users never moved."},
		{Admin, 0, longAnswer},
		{Contributor, 1, "That table is what I was missing. How long did the import take?"},
		{Admin, 1, "About ten minutes for a few thousand records. Most of it was waiting for blocks."},
		{Visitor, 0, "Is there a guide for beginners? I only found <https://example.org/guide> and www.example.org/faq."},
		{Moderator, 1, "Start with the first. " + s.address(Owner) + " wrote a longer one, and may have the link."},
		{Owner, 1, "Here it is: [Moving a realm](https://example.org/moving_(part_1)). Corrections are welcome."},
		{Member, 6, "What happens to coins that the old realm holds?"},
		{Admin, 1, "They stay there, so the old realm must go on letting people withdraw after the freeze. Test that first."},
		{Visitor, 0, "جرّبت الطريقة الثالثة، ونجحت من المحاولة الأولى. المهم أن تختبر الاستيراد محلياً."},
		{Member, 1, "Дякую! Я теж спершу перевірю все локально."},
		{Contributor, 0, "Summary so far:\n\n- [x] write the export\n- [x] rehearse locally\n- [ ] decide who may freeze"},
		{Owner, 1, "Let a vote decide that. A single key that can freeze is a single key to lose."},
		{Visitor, 1, "I disagree: a vote takes days, and a bug does not wait."},
		{Moderator, 1, "A vote can end as soon as its result is certain, so a small group is quick."},
		{Member, 0, "移行の前に、必ずバックアップを取りましょう。"},
		{Contributor, 15, "One more question on the second way. Could the swap itself wait for a week, so that people can leave first?"},
		{Admin, 1, "Yes, and that helps a lot. It does not solve the missing field, though."},
		{Visitor, 0, "A café analogy, since it is late: you do not rebuild the kitchen during lunch. You open next door and put up a sign."},
		{Member, 1, "…and carry the regulars' tabs across the street. 😄"},
		{Owner, 0, "Good thread. I have reposted it in General."},
		{Contributor, 20, "I went with export and import, and have marked this as the answer. Thanks, all."},
	}
	debate := s.open(Contributor, "CreateThread", p.realms, "How do you upgrade a realm that cannot change?", debateText)
	ids := make([]string, len(remarks))
	for i, r := range remarks {
		replyTo := "0"
		if r.answers > 0 {
			replyTo = ids[i-r.answers]
		}
		ids[i] = s.forum(r.role, "CreatePost", debate.id, replyTo, r.text)
	}

	best, second, doubted := ids[1], ids[8], ids[13]
	for _, role := range []string{Contributor, Member, Visitor} {
		s.forum(role, "React", best, thumbsUp)
	}
	s.forum(Member, "React", second, thumbsUp)
	s.forum(Owner, "React", doubted, thumbsDown)
	s.forum(Member, "React", debate.opening, thumbsUp)
	s.forum(Contributor, "AcceptAnswer", debate.id, best)
	return debate
}
