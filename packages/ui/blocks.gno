package ui

// Dot separates the items of a line.
const Dot = " · "

// Link links a label to a URL that the realm built.
func Link(label, url string) string {
	return "[" + label + "](" + url + ")"
}

// Icon shows one of gnoweb's icons, with a label for screen readers.
func Icon(name, label string) string {
	return `<gno-icon name="` + name + `" label="` + label + `" />`
}

// Line joins the items that are not empty with dots.
func Line(items ...string) (line string) {
	for _, item := range items {
		if item != "" && line != "" {
			line += Dot
		}
		line += item
	}
	return line
}

// Paragraph sets text apart; it is nothing if the text is empty.
func Paragraph(text string) string {
	if text == "" {
		return ""
	}
	return "\n" + text + "\n\n"
}

// Alert draws a box of one line. The kind is NOTE, TIP, INFO, SUCCESS, WARNING
// or CAUTION.
func Alert(kind, title, text string) string {
	return "\n> [!" + kind + "] " + title + "\n> " + text + "\n\n"
}

// Header starts a table.
func Header(titles ...string) string {
	rule := "|"
	for range titles {
		rule += " --- |"
	}
	return "\n" + Row(titles...) + rule + "\n"
}

// Row is a row of a table.
func Row(cells ...string) string {
	row := "|"
	for _, cell := range cells {
		row += " " + cell + " |"
	}
	return row + "\n"
}

// Pager links to the first, previous, next and last page. The URL carries
// whatever other parameters the pages share.
func Pager(url string, page, pages uint64) string {
	if pages <= 1 {
		return ""
	}
	url = With(url, "page", "")
	first, previous, next, last := "", "", "", ""
	if page > 2 {
		first = Link("« First", url+"1")
	}
	if page > 1 {
		previous = Link("‹ Previous", url+Number(page-1))
	}
	if page < pages {
		next = Link("Next ›", url+Number(page+1))
	}
	if page+1 < pages {
		last = Link("Last »", url+Number(pages))
	}
	return Paragraph(Line(first, previous, "Page "+Number(page)+" of "+Number(pages), next, last))
}

// Item is an entry of a list, with a second line of details if it has any.
// Lists of these read better on a phone than tables, where gnoweb breaks words.
func Item(title, details string) string {
	if details == "" {
		return "\n" + title + "\n"
	}
	return "\n" + title + "\\\n" + details + "\n"
}
