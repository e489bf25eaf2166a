package store

// Copy returns a DB that shares nothing with db. It costs as much as db is
// large, so it is for tests that try many things from one state.
func Copy(db DB) DB {
	return DB(copyNodes(db))
}

func copyNodes(elements []any) []any {
	copied := append([]any(nil), elements...)
	for i, element := range copied {
		switch child := element.(type) {
		case node:
			copied[i] = node(copyNodes(child))
		case DB:
			copied[i] = Copy(child)
		}
	}
	return copied
}
