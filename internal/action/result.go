package action

import (
	"cmp"
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/web"
)

// Result is where the outcome of a call can be read.
type Result struct {
	Page string // a URL's path, with any query and fragment
	// Exact says that the page is that of the post, case, proposal or new
	// category itself. Otherwise the page that had the form shows as much.
	Exact bool
}

// ResultOf finds the page from the events that the called realm emitted.
func ResultOf(f forum.Forum, call chain.Call, receipt chain.Receipt) Result {
	ids, types := map[string]string{}, map[string]bool{}
	for _, event := range receipt.Events {
		if event.Realm == call.Realm {
			types[event.Type] = true
			for key, value := range event.Attrs {
				ids[key] = cmp.Or(ids[key], value)
			}
		}
	}
	page := web.Page(call.Realm)
	switch {
	case call.Realm != f.Path && ids["proposalId"] != "":
		return Result{Page: page + ":proposal/" + ids["proposalId"], Exact: true}
	case call.Realm != f.Path:
		return Result{Page: page}
	case ids["caseId"] != "":
		return Result{Page: page + ":case/" + ids["caseId"], Exact: true}
	case ids["postId"] != "":
		return Result{Page: page + ":" + postInThread(f, ids["postId"], ids["communityId"]), Exact: true}
	case ids["threadId"] != "":
		return Result{Page: page + ":thread/" + ids["threadId"], Exact: true}
	case ids["deleted"] == "true":
		return Result{Page: page, Exact: true}
	case ids["categoryId"] != "" || ids["communityId"] != "":
		return Result{Page: page + ":category/" + cmp.Or(ids["categoryId"], ids["communityId"]), Exact: types["CategoryCreated"]}
	case ids["actor"] != "":
		return Result{Page: page + ":user/" + ids["actor"]}
	}
	return Result{Page: page}
}

// postInThread falls back on the post's own page: the call has been made, and
// a query that fails must not hide that.
func postInThread(f forum.Forum, id, communityID string) string {
	post, err := forum.Read[struct {
		ThreadID, ThreadPage uint64
		NSFW, InNSFW         bool
	}](f.Client, f.Path, "post/"+id)
	if err != nil || post.ThreadPage == 0 {
		return "post/" + id
	}
	query := fmt.Sprint("?page=", post.ThreadPage)
	if sortsByScore(f, communityID) {
		query += "&sort=oldest"
	}
	if post.NSFW || post.InNSFW {
		query += "&nsfw=1"
	}
	return fmt.Sprint("thread/", post.ThreadID, query, "#post-", id)
}

// sortsByScore says whether a thread there opens in an order that threadPage does not count in.
func sortsByScore(f forum.Forum, communityID string) bool {
	community, err := forum.Read[struct{ Slug string }](f.Client, f.Path, "category/"+communityID)
	if err != nil {
		return false
	}
	page, err := forum.Read[struct{ Settings map[string]string }](f.Client, f.Path, "c/"+community.Slug+"/settings")
	return err == nil && page.Settings["comment_display"] == "top"
}
