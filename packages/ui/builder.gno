package ui

// A builder joins many short strings. Adding to one long string, like append,
// would copy all of it each time.
type builder struct {
	done, recent string
	added        int
}

func (b *builder) add(text string) {
	b.recent += text
	if b.added++; b.added&127 == 0 {
		b.done, b.recent = b.done+b.recent, ""
	}
}

func (b *builder) finish(text string) string {
	return b.done + b.recent + text
}
