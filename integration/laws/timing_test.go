package laws

import (
	"fmt"
	"math/rand/v2"
)

// Anyone may execute, so whoever chooses the moment is a lower rank. Two votes on a post
// end the same whether each is carried out at once, or both later in either order.
var timingDecidesNothing = law{
	name: "2 the moment of executing decides nothing", histories: 8,
	premises: []string{"two appeals are decided", "two proposals are decided"},
	property: func(w *world, turn int) {
		if !w.write(author, w.chance(50)) {
			return
		}
		open, choices, premise := w.twoProposals, []string{yes, yes}, "two proposals are decided"
		if turn%2 == 0 {
			open, choices, premise = w.twoAppeals, inTurn(turn/2, []string{yes, no}, []string{no, yes}, []string{yes, yes}), "two appeals are decided"
		}
		motions := open()
		if len(motions) < 2 {
			return
		}
		first, second, window := motions[0], motions[1], pick(w, "1s", "30d")
		if !w.decide(first, choices[0]) {
			return
		}
		prompt := w.fork()
		prompt.mustFinish(first)
		if !prompt.decide(second, choices[1]) || prompt.finish(second) != nil {
			return
		}
		prompt.must(deputy, "SetSetting", "appeal_window", window)
		want := prompt.ending()

		w.require(w.decide(second, choices[1]), "the second vote is decided")
		w.reach(premise)
		w.must(deputy, "SetSetting", "appeal_window", window)
		w.wait(pick[int64](w, hour, 8*day))
		for _, m := range []motion{second, first, second} {
			_ = w.finish(m) // one that waits, or has ended, is refused
		}
		got := w.ending()
		w.expect(got == want, "the moment of Execute decides the result", "%s\nand when prompt %s", got, want)
	},
}

// twoProposals are contrary, in either module, and the first may have a second message.
func (w *world) twoProposals() (motions []motion) {
	for i, name := range shuffled(w, []string{pick(w, "DeletePost", "ModeratePost"), "RestorePost"}) {
		messages := []string{fmt.Sprintf(`{"type":"%s","payload":{"postId":%s,"reason":"Why"}}`, name, w.focus)}
		if i == 0 && w.chance(50) {
			messages = append(messages, fmt.Sprintf(`{"type":"SetNSFW","payload":{"postId":%s,"nsfw":true}}`, w.focus))
		}
		motions = append(motions, w.mustProposeBundle(pick(w, "0", "1"), messages...))
	}
	return motions
}

func (w *world) twoAppeals() (motions []motion) {
	for _, ruling := range []struct {
		by   person
		verb string
	}{{moderator, hide}, {admin, remove}} {
		if !w.takeDown(ruling.by, ruling.verb) {
			return nil
		}
		motions = append(motions, w.mustAppeal())
	}
	return shuffled(w, motions)
}

// ending tells what readers see, whether the author can appeal in a minute, and what it all costs.
func (w *world) ending() string {
	w.dice = rand.New(rand.NewPCG(0, 0))
	w.wait(60)
	p := w.post(w.focus)
	_, refused := w.fork().appeal()
	w.endEveryCase()
	return fmt.Sprintf("%s, label %t, appealable %t, treasury %d", p.Status, p.NSFW, refused == nil, w.stats().Treasury)
}
