// Package pages shows a DAO in gnoweb.
//
//	(empty)        all proposals, newest first
//	pending        those neither executed nor closed, oldest first
//	proposal/{id}  what it does, its votes and ballots, and what can be done next
//	members        the voters and their weights
//	propose        a form for each message
//	help           the modules and the message types
//
// The forms call functions that the realm must have, with these parameters:
//
//	Vote(proposalID int, choice, rationale string)
//	Execute(moduleIndex, proposalID int)
//	Close(moduleIndex, proposalID int)
//	ProposeJSON(moduleIndex int, proposalJSON string)
//	Propose<Name>(…)
//
// Propose<Name> takes the Param of each of that message's fields that
// IsParameter, in order. A realm that lacks one says so in Site.HasForm.
//
// No path makes Render panic, and whatever a user typed is shown as typed.
package pages
