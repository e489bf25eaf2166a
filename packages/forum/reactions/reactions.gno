package reactions

import (
	"strconv"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func React(c *call.Call, postID uint64, value int) {
	post := c.LoadPost(postID)
	c.Authorize("")
	c.RequireVisible()
	if value != 0 {
		call.RequireVoice(c)
	}
	if value < 0 || value > limits.Reactions {
		call.Refuse("value " + strconv.Itoa(value) + " is not from 0 to " + call.Decimal(limits.Reactions))
	}
	reaction := &opinions.Reaction{Post: postID, Account: c.Actor}
	if c.DB.Load(reaction); reaction.Value == uint64(value) {
		call.Refuse("the reaction of " + string(c.Actor) + " is already " + call.Decimal(reaction.Value))
	}

	counts := make([]uint64, limits.Reactions)
	copy(counts, post.Reactions)
	if reaction.Value != 0 {
		counts[reaction.Value-1]--
	}
	if reaction.Value = uint64(value); value == 0 {
		c.DB.Delete(reaction)
	} else {
		counts[value-1]++
		c.DB.Save(reaction)
	}
	for len(counts) > 0 && counts[len(counts)-1] == 0 {
		counts = counts[:len(counts)-1]
	}
	post.Reactions = counts
	records.UpdatePost(c.DB, c.Thread, post)
	c.Emit("PostReacted", "value", call.Decimal(reaction.Value))
}
