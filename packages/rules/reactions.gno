package rules

import (
	"strconv"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/limits/v0"
)

func React(c *call, postID uint64, value int) {
	post := c.LoadPost(postID)
	c.Authorize("")
	requireVisible(c)
	if value < 0 || value > limits.Reactions {
		refuse("value " + strconv.Itoa(value) + " is not from 0 to " + decimal(limits.Reactions))
	}
	reaction := &extras.Reaction{Post: postID, Account: c.Actor}
	if c.DB.Load(reaction); reaction.Value == uint64(value) {
		refuse("the reaction of " + string(c.Actor) + " is already " + decimal(reaction.Value))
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
	c.DB.Save(post)
	c.Emit("PostReacted", "value", decimal(reaction.Value))
}
