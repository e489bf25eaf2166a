package feed

import (
	"strings"

	"github.com/gnoforum/gnoforum/internal/forum"
)

var routes = map[string]func(from source, name string) (listing, error){
	"{$}":               source.latest,
	"c/{name}":          source.community,
	"thread/{name}":     source.thread,
	"user/{name}/inbox": source.inbox,
	"flags":             source.queue,
	"c/{name}/flags":    source.queue,
	forum.DAOSeat:       func(from source, _ string) (listing, error) { return from.votes(forum.DAOSeat) },
	forum.CourtSeat:     func(from source, _ string) (listing, error) { return from.votes(forum.CourtSeat) },
}

// source makes the listings.
type source struct{ forum.Forum }

// Link announces a feed.
type Link struct{ Title, Path string }

// Of returns the feeds that go with a page of the forum or of the realm in a
// seat. The nearest comes first, and the whole forum's last.
func Of(seat, route string, hasInboxes bool) []Link {
	var links []Link
	add := func(title string, parts ...string) {
		links = append(links, Link{title, Prefix + strings.Join(parts, "/")})
	}
	parts := append(strings.Split(strings.Trim(route, "/"), "/"), "", "")
	switch kind, name := parts[0], parts[1]; {
	case seat == forum.DAOSeat || seat == forum.CourtSeat:
		add("Open votes", seat)
	case kind == "flags" || kind == "case":
		add("Flagged posts", "flags")
	case name == "":
	case kind == "c":
		if parts[2] == "flags" {
			add("Flagged posts of this community", kind, name, "flags")
		}
		add("Threads of this community", kind, name)
	case kind == "thread":
		add("Posts of this thread", kind, name)
	case kind == "user" && hasInboxes:
		add("This account's inbox", kind, name, "inbox")
	}
	add("Threads of the whole forum")
	return links
}
