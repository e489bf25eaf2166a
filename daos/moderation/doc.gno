// Package moderation is the DAO that decides what the forum takes down or
// restores, and that governs the forum.
//
// Members propose, with a Propose function or ProposeJSON, and so does the
// forum when a case has enough flags. Members Vote. Anyone then calls Execute,
// or Close if the proposal failed. Module 0 decides content, and module 1
// anything. The deployer is the first member.
//
// # Security
//
// The realm exports functions only, and they return no pointers. It holds no
// coins: the DAO's share stays in the forum until a Spend. Its two hooks are
// given to the forum alone and refuse any other caller.
package moderation
