package site

import (
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

// awkward has what a shell, a URL, HTML, XML or a terminal would each change.
const awkward = "$HOME `ls` **b** a&b 1+1 \"q\" it's ]]> <b>\n\n    C:\\new\\table \x1b[2J 你好"

// served is a running `gnoforum serve`, and a reader of it.
type served struct {
	*harness.Process
	t            *testing.T
	origin, page string
	client       *http.Client
}

func serve(t *testing.T, forum harness.Realm, indexDir string, more ...string) served {
	t.Helper()
	process := harness.Tool(t, append([]string{"serve", "-remote", forum.Client.Remote, "-realm", forum.Path, "-web", ":0", "-index", indexDir}, more...)...)
	printed := process.Await(t, `Open +((http://[^/]+)\S+)`)
	jar, err := cookiejar.New(nil)
	require.NoError(t, err)
	return served{Process: process, t: t, page: printed[1], origin: printed[2], client: &http.Client{Jar: jar}}
}

// answer is a response after any redirects.
type answer struct {
	*goquery.Document
	status int
	header http.Header
	url    *url.URL
	body   string
}

// ask sends a form if there is one, as the site's own page would. Headers come in pairs.
func (s served) ask(address string, form url.Values, headers ...string) answer {
	s.t.Helper()
	method := http.MethodGet
	if form != nil {
		method = http.MethodPost
		headers = append([]string{"Content-Type", "application/x-www-form-urlencoded", "Origin", s.origin}, headers...)
	}
	request, err := http.NewRequestWithContext(s.t.Context(), method, address, strings.NewReader(form.Encode()))
	require.NoError(s.t, err)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	request.Host = request.Header.Get("Host")
	response, err := s.client.Do(request)
	require.NoError(s.t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.NoError(s.t, err)
	document, err := goquery.NewDocumentFromReader(strings.NewReader(string(body)))
	require.NoError(s.t, err)
	return answer{document, response.StatusCode, response.Header, response.Request.URL, string(body)}
}

func (s served) open(route string) answer {
	s.t.Helper()
	page := s.ask(s.page+":"+route, nil)
	require.Equal(s.t, http.StatusOK, page.status, route)
	return page
}

func (s served) submit(form url.Values, headers ...string) answer {
	s.t.Helper()
	return s.ask(s.origin+"/gnoforum/call", form, headers...)
}

// form returns what a browser would send for the form to reply, with pairs of a field and what is typed in it.
func (a answer) form(t *testing.T, pairs ...string) url.Values {
	t.Helper()
	return a.formOf(t, "CreatePost", pairs...)
}

func (a answer) formOf(t *testing.T, function string, pairs ...string) url.Values {
	t.Helper()
	values := url.Values{}
	for _, field := range a.Find(`form:has([value$="func=` + function + `"], [value*="func=` + function + `&"])`).First().Find("input[name], textarea").EachIter() {
		values.Set(field.AttrOr("name", ""), field.AttrOr("value", field.Text()))
	}
	require.NotEmpty(t, values, "no form for %s in:\n%s", function, a.Find("main").Text())
	for i := 0; i < len(pairs); i += 2 {
		values.Set(pairs[i], pairs[i+1])
	}
	return values
}

// reply presses Submit, and then the button under the price.
func (s served) reply(thread, text string) answer {
	s.t.Helper()
	return s.submit(s.submit(s.open("thread/"+thread).form(s.t, "text", text)).form(s.t))
}

// withThread gives a forum the community "general", with a thread that the lead opened. All three ids are 1.
func withThread(t *testing.T, c *harness.Chain) *harness.Chain {
	t.Helper()
	c.Must(t, c.Lead, c.Forum.Msg("CreateCommunity", "general", "General", "", "open"), c.Forum.Msg("CreateThread", "1", "Bread", "Who bakes?"))
	return c
}

type post struct {
	Text, Author     string
	ReplyTo, Deposit int64
}

func readPost(t *testing.T, c *harness.Chain, id string) (found post) {
	t.Helper()
	c.Forum.JSON(t, "post/"+id, &found)
	return found
}

func balance(t *testing.T, c *harness.Chain, name string) int64 {
	t.Helper()
	coins, err := c.Balance(c.Account(t, name).Address)
	require.NoError(t, err)
	return coins
}
