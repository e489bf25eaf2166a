package records

import (
	"gno.land/p/gnoforum/tables/v0"
)

// The stored form of each record. They share a file because the VM charges for
// each file that a call touches, and a post touches all of these.

func (f *Forum) Layout() (table int, key, fields []any) {
	return tables.Forum, nil, []any{
		"lead", &f.Lead, "deputy", &f.Deputy, "dao", &f.DAO, "court", &f.Court,
		"daoPath", &f.DAOPath, "courtPath", &f.CourtPath, "daoTerm", &f.DAOTerm, "courtTerm", &f.CourtTerm,
		"treasury", &f.Treasury,
		"threadDeposit", &f.ThreadDeposit, "postDeposit", &f.PostDeposit, "postingStake", &f.PostingStake,
		"maxThreadsInCategory", &f.MaxThreadsInCategory, "maxPostsInThread", &f.MaxPostsInThread,
		"frozen", &f.Frozen, "successor", &f.Successor,
		"importing", &f.Importing, "imported", &f.Imported, "origin", &f.Origin, "source", &f.Source,
	}
}

func (a *Account) Layout() (table int, key, fields []any) {
	return tables.Account, []any{"address", &a.Address}, []any{
		"posts", &a.Posts, "lastPostId", &a.LastPost, "grants", &a.Grants,
		"flagsSettled", &a.FlagsSettled, "flagsUpheld", &a.FlagsUpheld, "sanctions", &a.Sanctions,
		"flagDay", &a.FlagDay, "flagsToday", &a.FlagsToday, "strikes", &a.Strikes,
		"actions", &a.Actions, "lastActionAt", &a.LastAction, "liveCases", &a.LiveCases,
		"credit", &a.Credit, "stake", &a.Stake, "bond", &a.Bond, "penalty", &a.Penalty, "penalized", &a.Penalized,
		"delay", &a.Delay, "matures", &a.Matures,
	}
}

func (m *Member) Layout() (table int, key, fields []any) {
	return tables.Member, []any{"address", &m.Address, "communityId", &m.Community}, []any{
		"role", &m.Role, "categoryIds", &m.Categories, "grants", &m.Grants, "bond", &m.Bond, "title", &m.Title,
		"mutedUntil", &m.MutedUntil, "muteRank", &m.MuteRank, "muteReason", &m.MuteReason, "lastPostedAt", &m.LastPosted,
		"flagsSettled", &m.FlagsSettled, "flagsUpheld", &m.FlagsUpheld, "sanctions", &m.Sanctions, "strikes", &m.Strikes,
	}
}

func (c *Category) Layout() (table int, key, fields []any) {
	return tables.Category, []any{"id", &c.ID}, []any{
		"parentId", &c.Parent, "communityId", &c.Community, "title", &c.Title, "description", &c.Description,
		"createdAt", &c.Time, "archivedRank", &c.Archived, "hiddenRank", &c.Hidden, "deleted", &c.Deleted,
		"childIds", &c.Children, "stickyIds", &c.Stickies, "moderators", &c.Moderators, "topThreadId", &c.TopThread,
		"slug", &c.Slug, "owner", &c.Owner, "kind", &c.Kind, "nsfwRank", &c.NSFW,
		"minBalance", &c.MinBalance, "requireUsername", &c.RequireUsername, "postInterval", &c.PostInterval,
		"newestRepliesFirst", &c.NewestRepliesFirst, "newestThreadsFirst", &c.NewestThreadsFirst,
		"lastThreadId", &c.LastThread, "shareId", &c.Share, "subscribers", &c.Subscribers, "categories", &c.Categories, "staff", &c.Staff,
	}
}

func (p *Post) Layout() (table int, key, fields []any) {
	return tables.Post, []any{"id", &p.ID}, []any{
		"threadId", &p.Thread, "position", &p.Position, "replyTo", &p.ReplyTo, "author", &p.Author, "createdAt", &p.Time,
		"previousId", &p.Previous, "text", &p.Text, "edits", &p.Edits, "editedAt", &p.EditedAt,
		"revision", &p.Revision, "final", &p.Final,
		"sanction", &p.Sanction, "sanctionRank", &p.Rank, "clearedRank", &p.ClearedRank,
		"deleted", &p.Deleted, "erased", &p.Erased, "caseId", &p.Case, "nsfw", &p.NSFW, "labelRank", &p.LabelRank,
		"attachments", &p.Attachments, "lastAttachment", &p.LastAttachment, "reactions", &p.Reactions,
		"shareId", &p.Share, "tips", &p.Tips, "deposit", &p.Deposit, "stake", &p.Stake,
	}
}

func (t *Thread) Layout() (table int, key, fields []any) {
	return tables.Thread, []any{"id", &t.ID}, []any{
		"categoryId", &t.Category, "communityId", &t.Community, "author", &t.Author, "title", &t.Title,
		"retitles", &t.Retitles, "createdAt", &t.Time, "firstPostId", &t.FirstPost,
		"lastPostId", &t.LastPost, "lastPostAt", &t.LastTime, "activity", &t.Activity,
		"previousId", &t.Previous, "recentIds", &t.Recent,
		"replies", &t.Replies, "visiblePosts", &t.Visible, "moderatedPosts", &t.Moderated,
		"poll", &t.Poll, "pinned", &t.Pinned, "released", &t.Released, "archivedRank", &t.Archived, "deposit", &t.Deposit,
		"sanction", &t.Sanction, "deleted", &t.Deleted, "erased", &t.Erased, "nsfw", &t.NSFW,
		"deletedAt", &t.DeletedAt, "lifetime", &t.Lifetime,
	}
}

func (e *Entry) Layout() (table int, key, fields []any) {
	return tables.List, []any{"list", &e.List, "scope", &e.Scope, "shelf", &e.Shelf, "key", &e.Key}, []any{"id", &e.ID}
}
