package api

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/json/v0"
)

func threads(all []*views.Thread) (list []json.Raw) {
	for _, thread := range all {
		list = append(list, json.Object(threadFields(thread)...))
	}
	return list
}

func threadFields(t *views.Thread) []any {
	return []any{
		"id", t.ID, "categoryId", t.Category, "communityId", t.Community, "title", t.Title, "author", t.Author,
		"status", records.StatusName(t.Status()), "withheld", t.Withheld, "firstPostId", t.FirstPost,
		"postCount", t.Visible, "moderatedPostCount", t.Moderated, "createdAt", t.Time, "lastPostId", t.LastPost, "lastPostAt", t.LastTime,
		"pinned", t.Pinned, "archived", t.Archived != 0 || t.Place.Archived != 0, "released", t.Released, "nsfw", t.NSFW,
		"hasPoll", t.Poll, "deposit", t.Deposit, "answerId", optional(t.Answer), "tags", t.Tags, "repostOf", optional(t.RepostOf),
	}
}

func threadPage(r *views.Reader) json.Raw {
	page, order := r.Replies()
	if r.Page == 1 {
		page = append([]*views.Post{r.Opening()}, page...)
	}
	var list []json.Raw
	for _, post := range page {
		list = append(list, json.Object(extend(postFields(post), "quote", excerpt(r.Quote(post)))...))
	}
	return paged(r, extend(threadFields(r.Thread), "poll", poll(r.Poll()), "reposted", excerpt(r.Reposted()),
		"sort", records.ReplyOrders()[order], "posts", list)...)
}

// excerpt is the start of a post that another refers to.
func excerpt(p *views.Post) json.Raw {
	if p == nil {
		return json.Null
	}
	return json.Object("id", p.ID, "author", p.Author, "authorName", p.By.Name, "text", p.Text, "truncated", p.Cut, "withheld", p.Withheld)
}

func poll(p *opinions.Poll) json.Raw {
	if p == nil {
		return json.Null
	}
	return json.Object("question", p.Question, "options", p.Options, "votes", p.Votes, "endsAt", p.Ends)
}

func voters(r *views.Reader) json.Raw {
	var list []json.Raw
	for _, ballot := range r.Voters() {
		list = append(list, json.Object("voter", ballot.Voter, "option", ballot.Option))
	}
	return paged(r, "threadId", r.Thread.ID, "voters", list)
}

// posts leaves out attachments, which only a post's own route can afford.
func posts(all []*views.Post) (list []json.Raw) {
	for _, post := range all {
		list = append(list, json.Object(postFields(post)...))
	}
	return list
}

func postFields(p *views.Post) []any {
	reactions := make([]uint64, limits.Reactions)
	copy(reactions, p.Reactions)
	return []any{
		"id", p.ID, "threadId", p.Thread, "replyTo", p.ReplyTo, "opening", p.ID == p.In.FirstPost,
		"author", p.Author, "authorName", p.By.Name, "authorRank", records.RankName(p.By.Rank), "authorTitle", p.By.Title,
		"text", p.Text, "truncated", p.Cut, "status", records.StatusName(p.Status()), "withheld", p.Withheld,
		"ruledBy", p.RuledBy, "reason", p.Reason, "erased", p.Erased, "caseId", optional(p.Case),
		"nsfw", p.NSFW, "inNsfw", p.InNSFW(), "labelCleared", !p.NSFW && (p.LabelRank != 0 || p.ClearedRank > records.Moderator),
		"versions", p.Edits + 1, "createdAt", p.Time, "editedAt", optional(p.EditedAt), "final", p.Final,
		"reactions", reactions, "score", p.Score(), "attachmentCount", len(p.Files), "tips", p.Tips, "deposit", p.Deposit,
	}
}

func postPage(r *views.Reader) json.Raw {
	post := r.Post()
	return json.Object(extend(postFields(post),
		"threadTitle", post.In.Title, "threadPage", post.In.PageOf(post.Position), "quote", excerpt(r.Quote(post)), "categoryId", post.In.Category, "attachments", attachments(post.Files))...)
}

func attachments(files []*texts.Attachment) (list []json.Raw) {
	for _, file := range files {
		list = append(list, json.Object("index", file.Index, "url", file.URL, "name", file.Name, "mediaType", file.MediaType, "archived", file.Archived != 0))
	}
	return list
}

func history(r *views.Reader) json.Raw {
	post := r.Post()
	var list []json.Raw
	for _, version := range r.Versions(post) {
		list = append(list, json.Object("version", version.Number, "writtenAt", version.Time, "text", version.Text, "truncated", version.Cut))
	}
	return paged(r, "id", post.ID, "withheld", post.Withheld, "versions", list, "earlierTitles", r.EarlierTitles(post))
}
