package laws

import (
	"slices"
	"strings"
)

// An order is a use of authority other than a ruling.
type order struct {
	name, function string
	lasting        bool              // a lower rank cannot reverse it afterwards
	prepare        func(*world) with // gives its arguments, or nil if there is no occasion for it
	holds          func(*world, with) bool
}

var orders = []order{
	{"a mute", "MuteUser", true,
		func(*world) with { return with{"account": neighbour.String(), "duration": ""} },
		func(w *world, _ with) bool { return !w.canSpeak() }},
	{"an unmuting", "UnmuteUser", false,
		func(w *world) with {
			given := with{"account": neighbour.String(), "duration": ""}
			return onlyIf(w.do(owner, "MuteUser", given), given)
		},
		func(w *world, _ with) bool { return !w.listedAsMuted() }},
	{"a label", "SetNSFW", true,
		func(w *world) with { return with{"postID": w.focus, "nsfw": "true"} },
		func(w *world, _ with) bool { return w.post(w.focus).NSFW || !w.post(w.focus).readable() }},
	{"the clearing of a label", "SetNSFW", true,
		func(w *world) with {
			w.do(moderator, "SetNSFW", with{"postID": w.focus, "nsfw": "true"})
			return onlyIf(w.post(w.focus).NSFW, with{"postID": w.focus, "nsfw": "false"})
		},
		func(w *world, _ with) bool { return !w.post(w.focus).NSFW }},
	{"the archiving of an attachment", "SetAttachmentArchived", true,
		func(w *world) with {
			attachments := w.post(w.focus).Attachments
			if len(attachments) == 0 {
				return nil
			}
			return with{"postID": w.focus, "index": string(attachments[0].Index), "archived": "true", "name": attachments[0].Name}
		},
		func(w *world, given with) bool { return !slices.Contains(w.content(), given["name"]) }},
	{"the hiding of a category", "SetCategoryHidden", true,
		func(w *world) with {
			return onlyIf(w.post(w.focus).CaseID == "", with{"categoryID": string(w.post(w.focus).CategoryID), "hidden": "true"})
		},
		func(w *world, _ with) bool { return !w.post(w.focus).readable() }},
	{"the showing of a category", "SetCategoryHidden", false,
		func(w *world) with {
			return onlyIf(w.do(owner, "SetCategoryHidden", with{"categoryID": annex, "hidden": "true"}), with{"categoryID": annex, "hidden": "false"})
		},
		func(w *world, _ with) bool {
			category := read[struct {
				Hidden bool
				Error  string
			}](w, w.forum, "category/"+annex)
			return !category.Hidden && category.Error == ""
		}},
	{"a redaction", "Redact", true,
		func(w *world) with {
			if !w.do(owner, "MuteUser", with{"account": stranger.String(), "duration": "1s"}) {
				return nil
			}
			entry := read[listing](w, w.forum, "log").Entries[0]
			return onlyIf(entry.Reason != "", with{"subject": "log/" + string(entry.ID), "word": entry.Reason})
		},
		func(w *world, given with) bool {
			return !slices.ContainsFunc(w.list(w.forum, "log").Entries, func(e logEntry) bool { return e.Reason == given["word"] })
		}},
}

func onlyIf(possible bool, given with) with {
	if possible {
		return given
	}
	return nil
}

func (w *world) canSpeak() bool {
	return w.ask(w.forum, "Can", neighbour.String()+" posts.create "+home) == "true"
}

func (w *world) listedAsMuted() bool {
	return strings.Contains(w.ask(w.forum, "JSON", "c/home/muted"), neighbour.String())
}
