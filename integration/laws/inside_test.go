package laws

import "slices"

// What a rank takes down with its thread or its category, no lower rank brings
// back: not by ruling on it either, which would open it to an appeal.
var nothingComesBackFromInside = law{
	name: "1 nothing comes back from inside what was taken down", histories: 4,
	premises: []string{"its surroundings are taken down"},
	property: func(w *world, turn int) {
		w.wander(4)
		if w.clearTheFloor(); !w.write(pick(w, author, moderator), false) {
			return
		}
		content, by := w.content(), pick(w, admin, owner, owner, w.lead(), dao)
		given := with{"threadID": w.thread, "categoryID": pick(w, home, board), "hidden": "true"}
		rank, shown := w.rank(by), w.withHomeShown()
		lower := filter(staff, func(who person) bool { return shown.rank(who) < rank })
		if !w.enact(by, inTurn(turn, "DeleteThread", "SetCategoryHidden"), given) || w.post(w.focus).readable() {
			return
		}
		w.reach("its surroundings are taken down")
		for _, who := range lower {
			for _, function := range slices.Concat(takingDown, []string{"FlagPost"}) {
				trial := w.fork()
				if trial.do(who, function, with{"postID": w.focus, "account": w.writer.String()}) {
					_, _ = trial.appeal() // there may be nothing to appeal
					trial.expectNowhere("what was taken down is on a page", among(content), trial.recordRoutes(), trial.voteRoutes())
				}
			}
		}
	},
}
