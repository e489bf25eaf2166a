// Package pages writes categories, threads and posts as gnoweb markdown, and has
// the parts that all pages share. A page offers an action only where somebody
// could take it, as a form or a prefilled link.
//
// The pages of cases, of people and of most forms are in folders below: the VM
// loads all of a package's types, which would add 6% to a thread's page.
package pages
