// Package demo fills a new forum with an example of each feature, through the
// calls that any user would make. It leaves the settings and the DAOs' members
// as deployed, so the lead alone can pass a proposal.
package demo

import (
	"context"
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/source"
)

// The keys, each named for its part in the demonstration.
const (
	Lead        = "lead"
	Owner       = "owner"
	Admin       = "admin"
	Moderator   = "moderator"
	Contributor = "contributor"
	Member      = "member"
	Visitor     = "visitor"
	Spammer     = "spammer"
	Labeller    = "labeller"
)

// Roles lists the keys. Each is the chain.DevAccount of its name, and needs coins.
var Roles = []string{Lead, Owner, Admin, Moderator, Contributor, Member, Visitor, Spammer, Labeller}

// Load sends the demonstration to a release that Lead has just deployed.
func Load(ctx context.Context, client *chain.Client, release source.Release) error {
	s := &script{
		ctx: ctx, client: client, accounts: map[string]chain.Account{},
		forumPath: release.Path(source.ForumDir), daoPath: release.Path(source.ModerationDir),
	}
	for _, role := range Roles {
		s.accounts[role] = chain.DevAccount(role)
	}
	places := s.foundCommunities()
	s.moderate(places)
	s.converse(places)
	debate := s.debate(places)
	s.share(places, debate)
	s.keepHouse(places, debate)
	return s.err
}

// script sends calls until one fails, and then keeps that error.
type script struct {
	ctx                context.Context
	client             *chain.Client
	accounts           map[string]chain.Account
	forumPath, daoPath string
	err                error
}

// thread holds the ids of a thread and of its opening post.
type thread struct{ id, opening string }

func (s *script) send(role string, call chain.Call) chain.Receipt {
	if s.err == nil {
		s.err = s.ctx.Err()
	}
	if s.err != nil {
		return chain.Receipt{}
	}
	receipt, err := s.client.Call(s.accounts[role], call)
	if err != nil {
		s.err = fmt.Errorf("demonstration: %s by %s: %w", call.Func, role, err)
	}
	return receipt
}

func (s *script) forum(role, function string, args ...string) string {
	return s.send(role, chain.Call{Realm: s.forumPath, Func: function, Args: args}).Value()
}

func (s *script) dao(role, function string, args ...string) string {
	return s.send(role, chain.Call{Realm: s.daoPath, Func: function, Args: args}).Value()
}

// open calls CreateThread or CreatePoll.
func (s *script) open(role, function string, args ...string) thread {
	created, _ := s.send(role, chain.Call{Realm: s.forumPath, Func: function, Args: args}).Event("ThreadCreated")
	return thread{id: created.Attrs["threadId"], opening: created.Attrs["postId"]}
}

func (s *script) reply(role string, to thread, text string) string {
	return s.forum(role, "CreatePost", to.id, "0", text)
}

func (s *script) address(role string) string { return s.accounts[role].String() }
