package laws

import "time"

// An author can always appeal within the window.
var authorCanAppeal = law{
	name: "7 an author can always appeal", histories: 4,
	premises: []string{"an appeal in the window's last second", "other appeals are pending", "a second appeal in a case"},
	property: func(w *world, turn int) {
		if turn%4 == 1 && w.flood() {
			w.reach("other appeals are pending")
		}
		w.wander(6)
		if w.clearTheFloor(); !w.revive() {
			return
		}
		appeals := 0
		for _, by := range append(staff, dao) {
			window, verb := w.appealWindow(), pick(w, hide, hide, remove)
			if w.chance(25) || !w.takeDown(by, verb) {
				continue
			}
			w.fork().expectAppealUntil(w.chain.Now-1+window, w.rank(by), w.chance(35))
			m, refused := w.appeal()
			w.expect(refused == nil, "a new ruling cannot be appealed", "%v", refused)
			if appeals++; appeals == 2 {
				w.reach("a second appeal in a case")
			}
			if w.chance(40) {
				w.carry(m, no)
			}
		}
	},
}

// flood leaves appeals pending on eight new posts, three of them by the writer of the focus.
func (w *world) flood() bool {
	for _, writer := range []person{w.writer, w.writer, w.writer, neighbour, neighbour, neighbour, admin, admin} {
		postID, refused := w.call(writer, "CreatePost", w.thread, "0", w.word("text"))
		if refused != nil || !w.try(deputy, "ModeratePost", postID, w.word("reason")) {
			return false
		}
		w.must(writer, "Appeal", string(w.post(postID).CaseID), w.word("plea"))
	}
	return true
}

func (w *world) appealWindow() int64 {
	setting := w.help().Settings["appeal_window"]
	if days := setting[:len(setting)-1]; setting[len(days)] == 'd' {
		return number(days) * day
	}
	window, err := time.ParseDuration(setting)
	w.expect(err == nil, "the window cannot be read", "%v", err)
	return int64(window.Seconds())
}

// expectAppealUntil appeals in the last second, after those up to the ruler's rank may have tried to prevent it.
func (w *world) expectAppealUntil(end int64, rank int, obstructed bool) {
	if obstructed {
		if w.try(w.lead(), "SetSetting", "appeal_window", "1h") && w.post(w.focus).Status == "removed" {
			w.rule(w.lead(), hide)
		}
		w.assail(assault{
			below: min(rank+1, w.rank(dao)), breadth: 15, patience: (end - w.chain.Now) / 2, check: func(step) {},
			spare: func(s step) bool { return s.function == "Appeal" || w.ownRights(s) || restores(s) },
		})
	}
	if w.chance(15) {
		w.passSeat(court)
	}
	if w.chain.Now < end-1 {
		w.waitUntil(end - 2)
		w.try(stranger, "Settle", string(w.post(w.focus).CaseID))
		w.waitUntil(end - 1)
		w.reach("an appeal in the window's last second")
		_, refused := w.appeal()
		w.expect(refused == nil, "an appeal within the window is refused", "%v", refused)
	}
}

func restores(s step) bool {
	return s.function == "RestorePost" || s.function == "RestoreThread" || s.function == "RestoreAuthor"
}
