package store

const (
	// A number below runeLimit is one rune, in a key and in a value.
	runeLimit = 0xd800

	// A node is read and rewritten whole; these bound the cost. Its last
	// entry is not counted in its bytes, so that it may be of any legal size.
	maxLeafBytes   = 5000
	maxLeafEntries = 96
	maxInnerBytes  = 16 * maxKeyBytes
	maxChildren    = 24

	// Save refuses what is over these.
	maxEntryBytes = 50000
	maxKeyBytes   = 3000
	maxRecords    = 1 << (2 * halfBits)

	halfBits = 15
)

// Each is a margin. The package does not compile if one is negative.
const (
	_ uint = runeLimit - 1 - (maxLeafBytes + maxEntryBytes)  // a leaf's last bound
	_ uint = runeLimit - 1 - (maxInnerBytes + 2*maxKeyBytes) // an inner node's
	_ uint = runeLimit - 1 - 1<<halfBits                     // either half of a count
	_ uint = 0xff<<8 - 1 - maxEntryBytes                     // no value starts with 0xff
)
