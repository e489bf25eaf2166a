package pages

import (
	"strings"

	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func Holder(r *views.Reader, account address) string {
	if account == "" {
		return "nobody"
	}
	return Person(r, account)
}

// Powers are what a member holds beside its role.
func Powers(r *views.Reader, member *records.Member) string {
	const listed = 5
	items := authority.Granted(member.Grants)
	for i, id := range member.Categories {
		if i == listed {
			items = append(items, "and more")
			break
		}
		items = append(items, "moderates "+Link(r, "category "+ui.Number(id), "category/"+ui.Number(id)))
	}
	return strings.Join(items, ", ")
}
