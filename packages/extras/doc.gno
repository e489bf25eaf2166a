// Package extras holds the forum's records that an ordinary post does not
// touch: earlier versions, attachments, reactions, polls, and the rest of a
// community. They are apart from package records so that posting does not pay
// to load them.
package extras
