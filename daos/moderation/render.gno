package moderation

import (
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/r/gnoforum/forum/v0"
)

// Render draws the DAO's pages.
func Render(path string) string {
	forumURL := ui.RealmURL(forum.Path())
	intro := "This DAO decides what " + ui.Link("the forum", forumURL) + " takes down or restores, and governs it. " +
		"Members propose from " + ui.Link("the queue of flagged posts", forumURL+":flags") +
		", and a post with enough flags gets a proposal by itself."
	site := holder.Site("Moderation DAO", intro, forum.Excerpt, userName)
	site.Suggest = suggestRulings
	return site.Render(path)
}

// suggestRulings serves propose?post=ID, to which the forum links.
func suggestRulings(route ui.Route) (opening string, rulings []dao.Message) {
	if route.Get("post") == "" {
		return "", nil
	}
	postID := ui.ParseNumber(route.Get("post"))
	threadID, _, status, pending := forum.Locate(postID)
	if threadID == 0 {
		return ui.Paragraph("There is no post " + ui.Snippet(route.Get("post"), 80) + "."), nil
	}
	post := ui.Number(postID)
	ids := dao.Args{"postId": post, "threadId": ui.Number(threadID)}
	opening = "\n## Post " + post + "\n" + ui.Paragraph(forum.Excerpt("post/"+post))
	names := []string{"DeletePost", "ModeratePost", "DismissFlags", "ModerateThread", "DeleteThread"}
	if pending >= 0 {
		// A case has one live proposal, so another to take the post down would be refused.
		names = []string{"DismissFlags"}
		opening += ui.Paragraph("Its case already has " + ui.Link("proposal "+ui.Number(uint64(pending)), ui.RealmURL(holder.DAO().Path())+":proposal/"+ui.Number(uint64(pending))) + ".")
	}
	if status != "visible" {
		names = append(names, "RestorePost")
	}
	for _, name := range names {
		if forum.CheckMessage(name, ids[targetKey(name)], "a reason") == "" {
			rulings = append(rulings, dao.Message{Type: name, Args: ids})
		}
	}
	return opening, rulings
}
