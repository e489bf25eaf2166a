package pages

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const descriptionBytes = 160

func CategoryList(r *views.Reader, categories []*records.Category) (list string) {
	for _, category := range categories {
		title := When(category.Archived != 0, ui.Icon("archive", "Archived")+" ") + "**" + CategoryLink(r, category) + "**"
		if category.Parent == 0 {
			title = ui.Line(title, When(category.Kind != records.Open, settings.Kinds()[category.Kind]),
				When(category.NSFW != 0, "`NSFW`"), ui.Count(category.Subscribers, "subscriber", "subscribers"))
		}
		list += ui.Item(title, ui.Snippet(category.Description, descriptionBytes))
	}
	return list + "\n"
}

// ThreadList lists threads, and where each is if they are from several places.
func ThreadList(r *views.Reader, threads []*views.Thread, withCategory bool) (list string) {
	for _, thread := range threads {
		marks, author := "", Person(r, thread.Author)
		if thread.Pinned {
			marks += ui.Icon("bookmark", "Pinned") + " "
		}
		if thread.Poll {
			marks += ui.Icon("chart-bar", "Poll") + " "
		}
		if thread.Archived != 0 {
			marks += ui.Icon("archive", "Archived") + " "
		}
		if thread.Answer != 0 {
			marks += ui.Icon("check", "Answered") + " "
		}
		if thread.RepostOf != 0 {
			author = "reposted by " + author
		}
		if withCategory {
			author += " in " + CategoryLink(r, thread.Place.Category)
		}
		list += ui.Item("**"+Link(r, marks+threadTitle(thread), threadPath(thread))+"**"+When(thread.NSFW, " `NSFW`"),
			author+ui.Dot+ui.Count(thread.Visible-1, "reply", "replies")+ui.Dot+"active "+ui.Link(ui.Relative(thread.LastTime, r.Now), PlaceURL(r, thread, thread.LastPost, r.LastPosition(thread)))+marksAfter(r, thread))
	}
	return list + "\n"
}

func marksAfter(r *views.Reader, thread *views.Thread) (marks string) {
	if thread.Score != 0 {
		marks = ui.Dot + "score " + ui.Number(thread.Score)
	}
	if thread.Tags != nil {
		marks += ui.Dot + tagLinks(r, thread.Place.Community, thread.Tags)
	}
	return marks
}

// PostList shows the first words of each post, as plain text.
func PostList(r *views.Reader, posts []*views.Post) (list string) {
	for _, post := range posts {
		list += ui.Paragraph(ui.Line("**"+PostLink(r, threadTitle(post.In), post)+"**", Person(r, post.Author), ui.Relative(post.Time, r.Now))) +
			"> " + Snippet(post) + "\n\n"
	}
	return list
}

func Snippet(post *views.Post) string {
	if post.Withheld != "" {
		return "*" + WithheldWords(post.Withheld) + "*"
	}
	return ui.Text(post.Text) + When(post.Cut, "…")
}
