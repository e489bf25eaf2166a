package model

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/gnoforum/gnoforum/integration/simulator"
)

// Each text that the generator writes is a word of its own, so a page can be
// searched for all of them at once.
var (
	anyText  = regexp.MustCompile(`(text|title|poll|file|place)\d+x`)
	postText = regexp.MustCompile(`text\d+x`)
)

var routeKind = regexp.MustCompile(`^[a-z]*`)

// route is one read, and who makes it.
type route struct {
	realm          account
	function, path string
	reader         reader
	fields         fields // what its JSON has to say, if anything
}

// fields maps a key to its value in JSON. The key "posts.id" is the list of
// the id of each of posts.
type fields map[string]string

// subject is a post, a thread or the like: its JSON, and its other routes.
type subject struct {
	json   route
	others []route
}

func (s subject) routes() []route     { return plus(s.others, s.json) }
func (s subject) key() string         { return string(s.json.realm) + ":" + s.json.path }
func (s subject) expectation() string { return fmt.Sprint(s.json.fields) }

// checkChanged reads the subjects that are now expected to say something else:
// the JSON of each, and one more of its routes. It adds one route of any subject.
//
// A page takes longer than a call, so a long run has a budget. It then reads the
// JSON of one, the queue if that changed, while the rest wait for a later step;
// and every other time, one of the other routes.
func (t *trial) checkChanged() *disagreement {
	subjects := t.model.subjects()
	changed := filter(subjects, func(s subject) bool { return t.seen[s.key()] != s.expectation() })
	t.dice.Shuffle(len(changed), func(i, j int) { changed[i], changed[j] = changed[j], changed[i] })
	if i := slices.IndexFunc(changed, func(s subject) bool { return s.json.path == "flags" }); i > 0 {
		changed[0], changed[i] = changed[i], changed[0]
	}

	if t.budgeted {
		changed = changed[:min(1, len(changed))]
	}

	var routes, pages []route
	for _, s := range changed {
		t.seen[s.key()] = s.expectation()
		routes, pages = append(routes, s.json), append(pages, pick(t.dice, s.others))
	}
	pages = append(pages, pick(t.dice, pick(t.dice, subjects).others))
	if t.budgeted {
		pages = []route{pick(t.dice, pages)}[:t.dice.IntN(2)]
	}
	return t.check(slices.Concat(routes, pages, t.askCan()))
}

// askCan now and then asks what somebody may do somewhere.
func (t *trial) askCan() []route {
	places := filter(t.model.categories, func(in *category) bool { return !in.deleted })
	if len(places) == 0 || t.dice.IntN(8) != 0 {
		return nil
	}
	who, permission, in := pick(t.dice, people), pick(t.dice, permissions), pick(t.dice, places)
	question := fmt.Sprint(who.typed(), " ", permission, " ", in.id)
	return []route{{forumRealm, "Can", question, reader{}, fields{"": value(t.model.can(who, permission, in))}}}
}

// checkAll reads every route.
func (t *trial) checkAll() *disagreement {
	for _, s := range t.model.subjects() {
		if failure := t.check(s.routes()); failure != nil {
			return failure
		}
	}
	return nil
}

func (t *trial) check(routes []route) *disagreement {
	if len(routes) == 0 {
		return nil
	}
	var queries []simulator.Query
	for _, r := range routes {
		queries = append(queries, simulator.Query{Realm: string(r.realm), Function: r.function, Argument: addresses.Replace(r.path)})
	}
	pages, err := t.chain.Read(queries...)
	if err != nil {
		return t.blame(routes, err)
	}
	t.reads += len(routes)
	for i, r := range routes {
		if failure := t.checkPage(r, pages[i]); failure != nil {
			failure.detail = fmt.Sprintf("%s(%q) of %s: %s\n%s", r.function, r.path, r.realm, failure.detail, addressNames.Replace(pages[i]))
			failure.path = r.path
			return failure
		}
	}
	return nil
}

// blame finds which of some routes panicked.
func (t *trial) blame(routes []route, err error) *disagreement {
	if len(routes) > 1 {
		return cmp.Or(t.check(routes[:1]), t.check(routes[1:]), disagree("pages panicked together", "%+v", err))
	}
	failure := disagree("a page panicked", "%s(%q) of %s: %+v", routes[0].function, routes[0].path, routes[0].realm, err)
	failure.path = routes[0].path
	return failure
}

func (t *trial) checkPage(r route, page string) *disagreement {
	kind := strings.TrimSpace(r.function + " " + routeKind.FindString(r.path))
	if strings.TrimSpace(page) == "" || r.function == "JSON" && !json.Valid([]byte(page)) {
		return disagree("a malformed page", "it is blank, or not JSON")
	}
	if texts := anyText.FindAllString(page, -1); len(texts) > 0 {
		readable := t.model.readable(r.reader)
		for _, text := range texts {
			if !readable[text] {
				return disagree(kind+" shows what is withheld", "%s", text)
			}
		}
	}
	for _, key := range slices.Sorted(maps.Keys(r.fields)) {
		if got, expected := lookUp([]byte(page), key), addresses.Replace(r.fields[key]); got != expected {
			return disagree(strings.TrimSpace(kind+" differs "+key), "%s, where the model has %s", got, expected)
		}
	}
	return nil
}

func lookUp(document json.RawMessage, key string) string {
	if key == "" {
		return strings.ReplaceAll(string(document), " ", "")
	}
	var items []json.RawMessage
	if json.Unmarshal(document, &items) == nil {
		return listOf(items, func(item json.RawMessage) string { return lookUp(item, key) })
	}
	var object map[string]json.RawMessage
	if json.Unmarshal(document, &object) != nil {
		return "missing"
	}
	first, rest, _ := strings.Cut(key, ".")
	return lookUp(object[first], rest)
}

// value writes a number, a truth or a word as JSON.
func value[T int | int64 | bool | string](v T) string { return fmt.Sprintf("%#v", v) }

func listOf[T any](items []T, write func(T) string) string {
	written := make([]string, len(items))
	for i, item := range items {
		written[i] = write(item)
	}
	return "[" + strings.Join(written, ",") + "]"
}
