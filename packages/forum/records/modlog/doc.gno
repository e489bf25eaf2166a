// Package modlog is the forum's public log: every use of authority, and every
// turn of a case. An entry names content by id and never quotes it.
package modlog
