// Package justice is the court: the DAO that decides appeals against the
// rulings of the forum's moderators and of its moderation DAO.
//
// The forum opens a proposal in module 0 when an author appeals; members
// cannot. Members Vote, yes to overturn the ruling. Anyone then calls Execute,
// or Close if the appeal failed. Module 1 governs the court itself. The
// deployer is the first member.
//
// # Security
//
// The realm exports functions only, and they return no pointers. It holds no
// coins, and its one other power over the forum is to pass on its seat. Its two
// hooks are given to the forum alone and refuse any other caller.
package justice
