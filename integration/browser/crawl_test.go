//go:build browser

package browser

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

// forDAOsAndTools are the forum's functions that no page offers a person.
var forDAOsAndTools = []string{"Docket", "Forecast", "NoteBallot", "Enact", "EndProposal", "LinkProposal", "RegisterSeat", "Spend", "Import"}

// crawl follows every link of the three realms.
func crawl(t *testing.T, dev *harness.Dev) {
	t.Helper()
	home, err := url.Parse(dev.Page)
	require.NoError(t, err)
	functions := map[string]map[string][]string{}
	for _, realm := range []harness.Realm{dev.Forum, dev.Moderation, dev.Justice} {
		functions[strings.TrimPrefix(realm.Path, "gno.land")] = realm.WritingFunctions(t)
	}
	offered := map[string]bool{}
	parameters := func(realm, function, where string) []string {
		names, found := functions[realm][function]
		assert.True(t, found, "%s offers %s of %s", where, function, realm)
		offered[realm+function] = true
		return names
	}

	queue, seen := []string{home.Path}, map[string]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		path := queue[0]
		document, err := goquery.NewDocumentFromReader(strings.NewReader(harness.Get(t, "http://"+home.Host+path)))
		require.NoError(t, err)
		page := document.Find("md-renderer")
		page.Find(".gno-foreign").Remove()
		html, _ := page.Html()
		assert.NotContains(t, page.Find("h1").Text(), "Not found", path)
		assert.NotRegexp(t, `<!-- (Error|raw HTML)`, html, path)

		realm, _, _ := strings.Cut(path, ":")
		page.Find("[data-action-function-name-value]").Each(func(_ int, form *goquery.Selection) {
			fields := form.Find("[data-action-function-param-value]").Map(func(_ int, field *goquery.Selection) string { return field.AttrOr("name", "") })
			assert.Equal(t, strings.Join(parameters(realm, form.AttrOr("data-action-function-name-value", ""), path), " "), strings.Join(slices.Compact(fields), " "), path)
		})
		page.Find("a[href], .gnoforum-link").Each(func(_ int, link *goquery.Selection) {
			target, _, _ := strings.Cut(link.AttrOr("href", link.AttrOr("value", "")), "#")
			if realm, action, isAction := strings.Cut(target, "$help&"); isAction {
				assert.True(t, link.Is("button"), "%s does not work in place on %s", target, path)
				values, err := url.ParseQuery(action)
				require.NoError(t, err)
				known := append([]string{"func", ".send"}, parameters(realm, values.Get("func"), path)...)
				for name := range values {
					assert.Contains(t, known, name, "%s links to %s", path, target)
				}
			} else if target != "" && assert.True(t, strings.HasPrefix(target, "/r/gnoforum/"), "%s links to %s", path, target) && !seen[target] {
				seen[target], queue = true, append(queue, target)
			}
		})
	}
	t.Logf("%d pages", len(seen))

	// These need a state that the demonstration is not in. The realm's tests find them on their pages.
	needAnotherState := []string{"Stake", "Unstake", "Settle", "SetSeat", "Freeze", "CreateFinalPost", "DeleteCategory", "RestoreThread"}
	for function := range functions[home.Path] {
		if !slices.Contains(forDAOsAndTools, function) && !slices.Contains(needAnotherState, function) {
			assert.True(t, offered[home.Path+function], "no page offers %s", function)
		}
	}
}
