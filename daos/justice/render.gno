package justice

import (
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/r/gnoforum/forum/v0"
)

// Render draws the court's pages.
func Render(path string) string {
	intro := "The court hears appeals against the rulings made in " + ui.Link("the forum", ui.RealmURL(forum.Path())) +
		". An author appeals from the page of the case. **Yes** overturns the ruling: it is lifted, " +
		"and those who made the ruling get a strike. **No** confirms it."
	return holder.Site("Court of appeal", intro, forum.Excerpt, userName).Render(path)
}
