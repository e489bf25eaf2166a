package flagsindex

func Example() {
	index := NewFlagsIndex()
	index.Flag("photo/7", "first reader")
	index.Flag("photo/9", "first reader")
	index.FlagWeighted("photo/9", "trusted reader", 3)

	for _, entry := range index.GetFlags(10, 0) {
		println(string(entry.FlagID), entry.Count, entry.Score)
	}
	// Output:
	// photo/9 2 4
	// photo/7 1 1
}
