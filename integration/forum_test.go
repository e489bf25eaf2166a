package integration

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// A town is a community of its own on a chain, with one thread.
type town struct {
	*harness.Chain
	t                *testing.T
	id, slug, thread string
	owner, author    chain.Account
}

var towns atomic.Int64

func newTown(t *testing.T, c *harness.Chain) *town {
	t.Helper()
	slug := fmt.Sprint("town", towns.Add(1))
	w := &town{Chain: c, t: t, slug: slug, owner: c.Account(t, slug+"owner"), author: c.Account(t, slug+"author")}
	w.id = c.Forum.Call(t, w.owner, "CreateCommunity", slug, "Town", "", "open").Value()
	w.thread = c.Forum.Call(t, w.author, "CreateThread", w.id, "Title", "Text").Value()
	return w
}

func (w *town) reply(text string) string {
	w.t.Helper()
	return w.Forum.Call(w.t, w.author, "CreatePost", w.thread, "0", text).Value()
}

// A view has the keys of the forum's JSON that these tests read.
type view struct {
	Text, Status, Title string
	Settled             bool
	Credit, Stake       int64
	Strikes             int
	FirstPostID         int
	Posts               []struct {
		ID        int
		Text      string
		Truncated bool
	}
}

func (w *town) view(path string) view {
	w.t.Helper()
	var v view
	w.Forum.JSON(w.t, path, &v)
	return v
}

func (w *town) balance(account chain.Account) int64 {
	w.t.Helper()
	balance, err := w.Balance(account.Address)
	require.NoError(w.t, err)
	return balance
}

func (w *town) funds() int64 {
	w.t.Helper()
	return w.balance(chain.Account{Address: w.Forum.Address()})
}

// content is the part of a gnoweb page that the realm wrote.
func content(t *testing.T, url string) *goquery.Selection {
	t.Helper()
	page, err := goquery.NewDocumentFromReader(strings.NewReader(harness.Get(t, url)))
	require.NoError(t, err)
	rendered := page.Find("md-renderer")
	require.Equal(t, 1, rendered.Length(), url)
	return rendered
}
