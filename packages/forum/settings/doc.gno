// Package settings reads and writes the settings of the forum and of a
// community by key. Each key is defined once, with its type and its meaning.
package settings
