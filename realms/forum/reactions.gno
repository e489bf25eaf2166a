package forum

import (
	"strconv"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/limits/v0"
)

// React sets the caller's reaction to a post, from 1 to 8; 0 withdraws it.
func React(cur realm, postID uint64, value int) {
	c := begin(cur, "React")
	post := c.loadPost(postID)
	c.authorize("")
	requireVisible(c)
	if value < 0 || value > limits.Reactions {
		refuse("value " + strconv.Itoa(value) + " is not from 0 to " + decimal(limits.Reactions))
	}
	reaction := &extras.Reaction{Post: postID, Account: c.actor}
	if db.Load(reaction); reaction.Value == uint64(value) {
		refuse("the reaction of " + string(c.actor) + " is already " + decimal(reaction.Value))
	}

	counts := make([]uint64, limits.Reactions)
	copy(counts, post.Reactions)
	if reaction.Value != 0 {
		counts[reaction.Value-1]--
	}
	if reaction.Value = uint64(value); value == 0 {
		db.Delete(reaction)
	} else {
		counts[value-1]++
		db.Save(reaction)
	}
	for len(counts) > 0 && counts[len(counts)-1] == 0 {
		counts = counts[:len(counts)-1]
	}
	post.Reactions = counts
	db.Save(post)
	c.emit("PostReacted", "value", decimal(reaction.Value))
}
