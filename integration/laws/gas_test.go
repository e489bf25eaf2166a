package laws

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	mostMembers  = 100
	mostMessages = 20
	// roomToSpare is a third of a block.
	roomToSpare = 1_000_000_000
)

// A vote that has passed must be executable, and so must the appeal against it.
// This measures gas, so it runs on a node.
func TestTheLargestVoteFitsInABlock(t *testing.T) {
	start := harness.Start
	if *firstRelease {
		start = harness.StartFirstRelease
	}
	c := start(t, harness.Options{})
	writer, voters := c.Account(t, "writer"), append(c.Accounts(t, "voter", mostMembers-1), c.Lead)
	seatEveryone(t, c, voters[:mostMembers-1])

	// With a stake each, the voters pay a penalty as well as getting a strike.
	c.Forum.Call(t, c.Lead, "SetSetting", "moderator_stake", "1000")
	c.Forum.Call(t, c.Lead, "SetSetting", "moderator_penalty", "1000")
	c.Forum.Call(t, c.Lead, "SetSetting", "post_deposit", "1000")
	paying := func(function string, args ...string) chain.Call { return c.Forum.Msg(function, args...).Paying(1000) }
	community := c.Forum.Call(t, c.Lead, "CreateCommunity", "home", "Home", "", "open").Value()
	thread := c.Must(t, writer, paying("CreateThread", community, "Title", "Text")).Value()
	var removals []string
	for range mostMessages {
		postID := c.Must(t, writer, paying("CreatePost", thread, "0", "A reply")).Value()
		removals = append(removals, fmt.Sprintf(`{"type":"DeletePost","payload":{"postId":%s,"reason":"%s"}}`, postID, strings.Repeat("r", 512)))
	}
	proposalID := c.Moderation.Call(t, c.Lead, "ProposeJSON", "0", proposalOf(removals)).Value()
	for _, who := range voters {
		c.Must(t, who, paying("Stake"), c.Moderation.Msg("Vote", proposalID, yes, ""))
	}
	var passed proposal
	c.Moderation.JSON(t, "proposal/"+proposalID, &passed)
	require.Equal(t, mostMembers, passed.Votes.Yes)
	executed := c.Moderation.Call(t, writer, "Execute", "0", proposalID)
	assertStatus(t, c, "removed", "2", text(1+mostMessages))

	appealID := c.Forum.Call(t, writer, "Appeal", "1", strings.Repeat("s", 5000))
	c.Justice.Call(t, c.Lead, "Vote", appealID.Value(), yes, "")
	overturned := c.Justice.Call(t, writer, "Execute", "0", appealID.Value())
	assertStatus(t, c, "visible", "2")

	for name, receipt := range map[string]chain.Receipt{"the DAO's Execute": executed, "Appeal": appealID, "the court's Execute": overturned} {
		t.Logf("%s takes %d gas", name, receipt.Gas)
		assert.Less(t, receipt.Gas, int64(roomToSpare), name)
	}
}

func proposalOf(messages []string) string {
	return `{"messages":[` + strings.Join(messages, ",") + `]}`
}

// seatEveryone fills the DAO, and has its content votes need every member.
func seatEveryone(t *testing.T, c *harness.Chain, newcomers []chain.Account) {
	t.Helper()
	var messages []string
	for _, who := range newcomers {
		messages = append(messages, fmt.Sprintf(`{"type":"AddMember","payload":{"address":"%s","weight":1}}`, who.Address))
	}
	messages = append(messages, `{"type":"UpdateSettings","payload":{"moduleIndex":0,"quorum":100}}`)
	// All are proposed while the lead is the only member, and so the only voter.
	var proposalIDs []string
	for batch := range slices.Chunk(messages, mostMessages) {
		proposalIDs = append(proposalIDs, c.Moderation.Call(t, c.Lead, "ProposeJSON", "1", proposalOf(batch)).Value())
	}
	for _, proposalID := range proposalIDs {
		c.Must(t, c.Lead, c.Moderation.Msg("Vote", proposalID, yes, ""), c.Moderation.Msg("Execute", "1", proposalID))
	}
}

func assertStatus(t *testing.T, c *harness.Chain, status string, postIDs ...string) {
	t.Helper()
	for _, postID := range postIDs {
		var p post
		c.Forum.JSON(t, "post/"+postID, &p)
		assert.Equal(t, status, p.Status, "post %s", postID)
	}
}
