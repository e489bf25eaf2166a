package ui

// A Field is the tags of one parameter of a form.
type Field = []string

// Form is a form that builds a call of the realm's function. Its fields are
// the function's parameters, in order. A form cannot send coins: where some
// are due, use Action.
func Form(function string, fields ...Field) string {
	return "\n" + form("", function, fields) + "\n"
}

// FoldedForm is a Form behind a title that opens it.
func FoldedForm(title, function string, fields ...Field) string {
	return "\n> [!NOTE]- " + title + "\n" + form("> ", function, fields) + "\n"
}

func form(indent, function string, fields []Field) string {
	markup := indent + `<gno-form exec="` + function + "\">\n"
	for _, field := range fields {
		for _, tag := range field {
			markup += indent + tag + "\n"
		}
	}
	return markup + indent + "</gno-form>\n"
}

// Fixed is a number that the page has filled in.
func Fixed(name, label string, value uint64) Field {
	return Field{`<gno-input name="` + name + `" placeholder="` + label + `" value="` + Number(value) + `" readonly="true" />`}
}

// Input is a field of one line. Its value is text as typed; its label is the
// realm's own.
func Input(name, label, value string, required bool) Field {
	return Field{`<gno-input name="` + name + `" placeholder="` + label + `" value="` + Attribute(value) + requiredTagEnd(required)}
}

// Textarea is a field of several lines. Its value must pass FitsTextarea.
func Textarea(name, label, value string, required bool) Field {
	return Field{`<gno-textarea name="` + name + `" placeholder="` + label + `" rows="5" value="` + Attribute(value) + requiredTagEnd(required)}
}

// Choice is a field with a list of options, the realm's own words. The first
// is selected, since a call cannot take an empty number or bool.
func Choice(name string, options ...string) (field Field) {
	selected := ` selected="true" required="true"`
	for _, option := range options {
		field = append(field, `<gno-select name="`+name+`" value="`+option+`"`+selected+` />`)
		selected = ""
	}
	return field
}

func requiredTagEnd(required bool) string {
	if required {
		return `" required="true" />`
	}
	return `" />`
}

// FitsTextarea reports whether a textarea would give the text back unchanged:
// gnoweb drops its indent, and turns a literal \n or \t into white space.
func FitsTextarea(typed string) bool {
	if typed != "" && (typed[0] == ' ' || typed[0] == '\t') {
		return false
	}
	for at, r := range typed {
		if (r == 'n' || r == 't') && at > 0 && typed[at-1] == '\\' {
			return false
		}
	}
	return true
}

// FitsLine reports whether a field of one line would give the text back.
func FitsLine(typed string) bool {
	for _, r := range typed {
		if r == '\n' {
			return false
		}
	}
	return true
}

// Attribute escapes text for a double-quoted attribute on one line.
func Attribute(typed string) string {
	var out builder
	done := 0
	for at, r := range typed {
		if r <= '>' && (r < ' ' || r == '"' || r == '&' || r == '<' || r == '>') {
			out.add(typed[done:at] + "&#" + string('0'+r/10) + string('0'+r%10) + ";")
			done = at + 1
		}
	}
	return out.finish(typed[done:])
}
