// Package dao runs a DAO inside a realm: members propose messages, vote on
// them by weight, and anyone executes what has passed.
//
// A realm makes one DAO with New and forwards its own functions to it. It
// chooses four things:
//
//   - the Electorate, which gives each voter's weight: Members, or its own;
//   - the Modules, each a voting rule and the messages that it may carry;
//   - the Handlers, which check a message, put it in words and execute it;
//   - optionally a Host, which ties proposals to things outside the DAO.
//
// Every DAO also has the messages that govern it: UpdateSettings, AddModule,
// RegisterHandler, RemoveHandler and, with Members, AddMember and DeleteMember.
//
// The arithmetic is in dao/tally, the pages in dao/pages and the JSON in
// dao/api, so that a vote loads neither of the last two.
//
// # Security
//
// Keep the DAO in an unexported variable. Each method that changes it takes the
// realm's own cur as its last argument, refuses any other, and acts for the
// account that called the realm. Reads return copies.
//
// A refusal is a panic of one line. Never recover from it: the abort of the
// transaction is what makes an execution all or nothing.
//
// The Config is trusted: its handlers run with the realm's authority. A handler
// from another realm (see Offer) is not. It is called across the realm
// boundary, never while a page renders, and only once a proposal has
// registered it.
//
// A proposal's rule, weights, messages and words are fixed when it opens. Its
// status is derived from its votes and the time, and stored only when it ends.
// No message can leave a module unable to pass a unanimous vote.
package dao
