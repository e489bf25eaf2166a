package integration

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// The three calls are those of Teritori's moderation guide, sent by gnokey.
func TestTeritoriCommandsRemoveAPost(t *testing.T) {
	w := newTown(t, harness.Start(t, harness.Options{}))
	post := w.reply("Buy my coins")
	web := w.Forum.Web(t)
	w.Forum.Call(t, w.owner, "FlagPost", post, "Spam")
	require.Contains(t, content(t, web+":flags").Text(), "Buy my coins")

	for _, call := range []chain.Call{
		w.Moderation.Msg("ProposeJSON", "0", fmt.Sprintf(`{"title": "Ban content", "description": "", "messages": [{"type": "%s.DeletePost", `+
			`"payload": {"boardId": 1, "threadId": 1, "postId": %s, "reason": "Does not comply with community guidelines"}}]}`, w.Forum.Path, post)),
		w.Moderation.Msg("VoteJSON", "0", "0", `{"vote": 0, "rationale": "This indeed does not comply"}`),
		w.Moderation.Msg("Execute", "0", "0"),
	} {
		output, err := w.Gnokey(t, w.Lead, call)
		require.NoError(t, err, output)
	}
	thread := content(t, web+":thread/1").Text()
	assert.NotContains(t, thread, "Buy my coins")
	assert.Contains(t, thread, "Does not comply with community guidelines")
	assert.Contains(t, content(t, web+":flags").Text(), "Nothing awaits review")

	output, err := w.Gnokey(t, w.author, w.Forum.Msg("EditPost", post, "Sorry"))
	require.Error(t, err)
	assert.Contains(t, output, "forum: post 2 is removed")
}

func TestAProposalDoesAllOrNothing(t *testing.T) {
	w := newTown(t, harness.Shared(t))
	post := w.reply("Text")
	proposal := w.Moderation.Call(t, w.Lead, "ProposeJSON", "1", fmt.Sprintf(`{"messages": [
		{"type": "DeletePost", "payload": {"postId": %s, "reason": "Why"}},
		{"type": "Spend", "payload": {"account": %q, "amount": 999999999}}]}`, post, w.owner)).Value()
	w.Moderation.Call(t, w.Lead, "Vote", proposal, "yes", "")
	assert.Contains(t, w.Moderation.Refused(t, w.Lead, "Execute", "1", proposal), "less than 999999999ugnot")
	assert.Equal(t, "visible", w.view("post/"+post).Status)
}

func TestEventsCarryIdsAndNoText(t *testing.T) {
	w := newTown(t, harness.Shared(t))
	receipt := w.Forum.Call(t, w.author, "CreatePost", w.thread, "0", "Text")
	assert.Equal(t, []chain.Event{{Realm: w.Forum.Path, Type: "PostAdded", Attrs: map[string]string{
		"actor": w.author.String(), "communityId": w.id, "categoryId": w.id, "threadId": w.thread, "postId": receipt.Value(),
	}}}, receipt.Events)

	var types []string
	for _, event := range w.Forum.Call(t, w.owner, "ModeratePost", receipt.Value(), "Why").Events {
		types = append(types, event.Type)
	}
	assert.Equal(t, []string{"CaseOpened", "PostModerated"}, types)
}

func TestNamesAndGatesWhereTransfersAreLocked(t *testing.T) {
	w := newTown(t, harness.Start(t, harness.Options{LockTransfers: true, Usernames: []string{"named"}}))
	named := w.Account(t, "named")
	_, err := w.Call(named, w.Forum.Msg("Tip", "1").Paying(5))
	require.ErrorContains(t, err, "restricted")

	w.Forum.Call(t, w.owner, "SetCommunitySetting", w.id, "require_username", "true")
	w.Forum.Call(t, w.owner, "SetCommunitySetting", w.id, "min_balance", "1000")
	assert.Contains(t, w.Forum.Refused(t, w.author, "CreatePost", w.thread, "0", "Text"), "registered name")
	post := w.Forum.Call(t, named, "CreatePost", w.thread, "0", "Text").Value()
	w.Forum.Call(t, w.owner, "SetUserTitle", w.id, " @Named", "Regular")
	assert.Contains(t, content(t, w.Forum.Web(t)+":thread/1").Text(), "@named “Regular”")

	// A case goes through both DAOs, and a post is released and deleted, with no transfer.
	for _, flagger := range w.Accounts(t, "flagger", 5) {
		w.Forum.Call(t, flagger, "FlagPost", post, "Why")
	}
	w.Must(t, w.Lead, w.Moderation.Msg("Vote", "0", "yes", ""), w.Moderation.Msg("Execute", "0", "0"))
	w.Forum.Call(t, named, "Appeal", "1", "It was fine")
	w.Must(t, w.Lead, w.Justice.Msg("Vote", "0", "yes", ""), w.Justice.Msg("Execute", "0", "0"))
	assert.Equal(t, "overturned", w.view("case/1").Status)
	assert.Equal(t, 1, w.view("user/"+w.Lead.String()).Strikes)
	w.Must(t, named, w.Forum.Msg("ReleasePost", post), w.Forum.Msg("DeletePost", post, ""))
	assert.Equal(t, "deleted", w.view("post/"+post).Status)
}
