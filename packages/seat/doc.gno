// Package seat joins a DAO to one of the forum's two seats. It is all that the
// moderation DAO and the court have in common beyond package dao:
//
//   - a message for the forum is checked by the forum when it is proposed;
//   - a proposal that the forum opens, or that a member aims at a flagged post,
//     is linked to its case, and the case is told how it ended;
//   - after each vote the forum is told when the proposal will be decided, so that
//     it binds before anyone executes it;
//   - proposals on one subject end in the order in which they were decided;
//   - proposals for the forum are void once the seat changes hands, and those
//     that the forum opened also once their case no longer awaits them.
//
// daos/justice is the shortest example of its use.
//
// # Security
//
// A pure package cannot import a realm, so the DAO's realm hands over the
// forum's functions in a Forum, once. Keep the Holder in an unexported
// variable. Open and Outcome refuse any caller but the forum.
package seat
