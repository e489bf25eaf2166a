// Package network tests how the tool signs, pays and sends, on a sound network
// and on one that misbehaves.
package network
