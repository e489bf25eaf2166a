package site

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"strconv"
	"strings"

	"github.com/gnolang/gno/tm2/pkg/crypto"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/index"
)

// withIndexResults adds to the route of a search the ids that the index proposes.
// The realm decides what to show of them. Any other route is returned as it is,
// and so is a search that the index cannot answer, which the realm then does.
func (s *Site) withIndexResults(ctx context.Context, route string) string {
	path, typed, _ := strings.Cut(route, "?")
	query, err := url.ParseQuery(typed)
	if strings.Trim(path, "/") != "search" || err != nil || !s.index.Ready() || isRealmsOwnSearch(query) {
		return route
	}
	query.Set("indexed", "1")
	if index.HasWords(query.Get("q")) {
		found, err := s.search(ctx, query)
		if err != nil {
			if ctx.Err() == nil && !errors.Is(err, index.ErrNotReady) {
				s.Log.Printf("The forum's own search answers, since the index failed: %v", err)
			}
			return route
		}
		ids := make([]string, len(found.PostIDs))
		for i, id := range found.PostIDs {
			ids[i] = strconv.FormatInt(id, 10)
		}
		query.Set("ids", cmp.Or(strings.Join(ids, ","), "0")) // no post has the id 0; with no ids the realm would scan
		if query.Del("more"); found.Next != "" {
			query.Set("more", found.Next)
		}
	}
	return "search?" + query.Encode()
}

// isRealmsOwnSearch is true of the later pages of a search that began while the index was building.
func isRealmsOwnSearch(query url.Values) bool {
	return query.Has("posts") || query.Has("categories") || query.Has("threads")
}

func (s *Site) search(ctx context.Context, query url.Values) (index.Results, error) {
	search := index.Search{Words: query.Get("q"), After: query.Get("after"), NSFW: query.Get("nsfw") == "1"}
	var authorErr, communityErr error
	f := s.Forum.WithContext(ctx)
	search.Author, authorErr = address(f, strings.TrimSpace(query.Get("author")))
	search.CommunityID, communityErr = communityID(f, strings.TrimPrefix(strings.TrimSpace(query.Get("community")), "c/"))
	if err := errors.Join(authorErr, communityErr); chain.IsRefusal(err) {
		return index.Results{}, nil // there is no such account or community
	} else if err != nil {
		return index.Results{}, err
	}
	return s.index.Search(ctx, search)
}

func address(f forum.Forum, account string) (string, error) {
	if _, err := crypto.AddressFromBech32(account); account == "" || err == nil {
		return strings.ToLower(account), nil
	}
	// Of an account's pages, the feed is the least work for the node.
	user, err := forum.Read[struct{ Address string }](f.Client, f.Path, "user/"+url.PathEscape(account)+"/feed")
	return user.Address, err
}

func communityID(f forum.Forum, slug string) (int64, error) {
	if slug == "" {
		return 0, nil
	}
	community, err := forum.Read[struct{ ID int64 }](f.Client, f.Path, "c/"+url.PathEscape(slug)+"/settings")
	return community.ID, err
}
