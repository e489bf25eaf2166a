package store

type note struct {
	id   uint64
	text string
}

func (n *note) Layout() (table int, key, fields []any) {
	return 1, []any{"id", &n.id}, []any{"text", &n.text}
}

func Example() {
	db := New(1)
	db.Save(&note{id: 7, text: "seven"})

	found := &note{id: 7}
	println(db.Load(found), found.text)
	// Output: true seven
}
