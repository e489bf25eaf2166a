package contract

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
)

const (
	forumRoutes = `/ c category thread post user case flags log stats help search?q=e
		c/{slug} c/{slug}/flags c/{slug}/log c/{slug}/members c/{slug}/muted c/{slug}/settings
		c/{slug}/requests c/{slug}/tag/{tag}
		category/{id} category/{id}/new category/{id}/manage thread/{id} thread/{id}/voters
		post/{id} post/{id}/history post/{id}/reply post/{id}/edit post/{id}/flag post/{id}/moderate
		case/{id} case/{id}/log user/{account} user/{account}/feed user/{account}/inbox`
	daoRoutes = `/ pending proposal/{id} members help propose`
)

// routes asks the demonstration for each route, with enough targets that every
// optional part of its JSON shows.
func routes(t *testing.T, dev *harness.Dev) (lines []string) {
	t.Helper()
	var stats struct{ Categories, Threads, Posts, Cases int }
	dev.Forum.JSON(t, "stats", &stats)
	targets := map[string][]string{
		"c": {"general", "builders"}, "user": {"member", "moderator", "visitor"}, "proposal": {"0"},
		"category": upTo(stats.Categories), "thread": upTo(stats.Threads), "post": upTo(stats.Posts), "case": upTo(stats.Cases),
	}
	placeholder := regexp.MustCompile(`\{\w+\}`)
	visit := func(name string, realm harness.Realm, route string) {
		paths := []string{strings.TrimPrefix(route, "/")}
		if section, _, _ := strings.Cut(route, "/"); placeholder.MatchString(route) {
			paths = nil
			for _, target := range targets[section] {
				paths = append(paths, placeholder.ReplaceAllString(strings.Replace(route, "{tag}", "question", 1), target))
			}
		}
		route, _, _ = strings.Cut(route, "?")
		lines = append(lines, "route "+name+" "+route)
		for _, path := range paths {
			for _, key := range keysOfEveryPage(t, realm, path) {
				lines = append(lines, "json "+name+" "+route+" "+key)
			}
		}
	}
	for route := range strings.FieldsSeq(forumRoutes) {
		visit("forum", dev.Forum, route)
	}
	for route := range strings.FieldsSeq(daoRoutes) {
		visit("moderation", dev.Moderation, route)
		visit("justice", dev.Justice, route)
	}
	return lines
}

func keysOfEveryPage(t *testing.T, realm harness.Realm, path string) (keys []string) {
	t.Helper()
	for page, pages, query := 1, 1.0, ""; float64(page) <= pages; page, query = page+1, fmt.Sprint("?page=", page+1) {
		var view map[string]any
		realm.JSON(t, path+query, &view)
		require.NotContains(t, view, "error", path)
		pages, _ = view["pages"].(float64)
		keys = append(keys, keyPaths("", view)...)
	}
	return keys
}

func upTo(count int) (ids []string) {
	for id := range count {
		ids = append(ids, fmt.Sprint(id+1))
	}
	return ids
}

// keyPaths lists the keys in a JSON value, as "posts[].id".
func keyPaths(prefix string, value any) (paths []string) {
	switch value := value.(type) {
	case map[string]any:
		for key, member := range value {
			path := strings.TrimPrefix(prefix+"."+key, ".")
			paths = append(append(paths, path), keyPaths(path, member)...)
		}
	case []any:
		for _, element := range value {
			paths = append(paths, keyPaths(prefix+"[]", element)...)
		}
	}
	return paths
}

func messages(t *testing.T, dev *harness.Dev) (lines []string) {
	t.Helper()
	for name, realm := range map[string]harness.Realm{"moderation": dev.Moderation, "justice": dev.Justice} {
		var help struct {
			MessageTypes []struct {
				Type string
				Keys []string
			}
		}
		realm.JSON(t, "help", &help)
		for _, message := range help.MessageTypes {
			lines = append(lines, "message "+name+" "+message.Type)
			for _, key := range message.Keys {
				lines = append(lines, "message "+name+" "+message.Type+" "+key)
			}
		}
	}
	return lines
}

func exportFormat(t *testing.T, dev *harness.Dev) (lines []string) {
	t.Helper()
	var index struct {
		Sections []struct {
			Name   string
			Fields []struct{ Name, Type string }
		}
	}
	require.NoError(t, json.Unmarshal([]byte(dev.Forum.Eval(t, `Export("", "")`)), &index))
	for _, section := range index.Sections {
		lines = append(lines, "export "+section.Name)
		for _, field := range section.Fields {
			lines = append(lines, "export "+section.Name+" "+field.Name+" "+field.Type)
		}
	}
	return lines
}

func commands(t *testing.T) (lines []string) {
	t.Helper()
	_, listed, found := strings.Cut(harness.Tool(t, "-h").Succeeds(t), "SUBCOMMANDS")
	require.True(t, found)
	for _, command := range regexp.MustCompile(`(?m)^  (\w+) `).FindAllStringSubmatch(listed, -1) {
		lines = append(lines, "command gnoforum "+command[1])
		_, flags, _ := strings.Cut(harness.Tool(t, command[1], "-h").Succeeds(t), "FLAGS")
		for _, flag := range regexp.MustCompile(`(?m)^  (-[\w-]+)`).FindAllStringSubmatch(flags, -1) {
			lines = append(lines, "command gnoforum "+command[1]+" "+flag[1])
		}
	}
	return lines
}
