package laws

import (
	"encoding/json"
	"fmt"
	"strings"
)

// move goes on in the next forum, with its seats filled and the stakes paid again.
func (w *world) move() {
	afterCall := w.afterCall
	w.afterCall = nil
	w.importIntoNext()
	w.fillSeats()
	for _, who := range []person{w.writer, neighbour, moderator, admin} {
		w.must(who, "Stake")
	}
	w.afterCall = afterCall
	w.reach("an import")
}

// upgradeAndTipThePast moves a frozen forum, and then sends a share of a tip to its realms.
func (w *world) upgradeAndTipThePast() {
	shares := realmAddress(w.forum) + ":10," + realmAddress(w.seat(dao)) + ":10," + realmAddress(w.seat(court)) + ":10"
	w.move()
	w.must(lead, "SetRewardShare", elsewhere, shares)
	w.must(lead, "Stake")
	if w.try(lead, "CreateThread", elsewhere, w.word("title"), w.word("text")) && w.try(stranger, "Tip", text(w.stats().Posts)) {
		w.reach("a former realm is tipped")
	}
}

func (w *world) importIntoNext() {
	lines := w.export()
	w.site = nextSite
	w.must(lead, "Import", strings.Join(lines, "\n"))
	w.must(lead, "Import", endOf(lines))
}

type exportIndex struct {
	Format   int
	Sections []struct {
		Name   string
		Count  int
		Fields []struct{ Name, Type string }
	}
}

func (w *world) exportIndex() exportIndex {
	return decode[exportIndex](w, w.ask(w.forum, "Export", ""))
}

// export gives the lines of a file, but for its last.
func (w *world) export() []string {
	index := w.exportIndex()
	lines := []string{fmt.Sprintf(`{"section":"header","format":%d,"realm":%q,"chain":"dev","digest":"%064d"}`, index.Format, w.forum, 0)}
	for _, section := range index.Sections {
		for cursor, more := "", section.Count > 0; more; more = cursor != "" {
			page := decode[struct {
				Records []json.RawMessage
				Next    string
			}](w, w.ask(w.forum, "Export", section.Name+" "+cursor))
			for _, record := range page.Records {
				lines = append(lines, string(record))
			}
			cursor = page.Next
		}
	}
	return lines
}

func endOf(lines []string) string {
	return fmt.Sprintf(`{"section":"end","records":%d}`, len(lines)-1)
}
