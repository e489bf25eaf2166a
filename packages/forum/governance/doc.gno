// Package governance runs the forum as a whole: its lead and deputy, its
// settings, the seats of its two DAOs, and its freezing and import.
package governance
