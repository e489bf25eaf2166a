// Package votes makes a vote of the DAO or the court bind from the moment it is
// decided. A seat's holder says what each proposal is about when it opens, and
// after each ballot when it will be decided. From then until it is executed or
// closed, no lower rank can change its subjects.
package votes
