// Package pages writes the forum's views as gnoweb markdown. It offers an
// action only where somebody could take it, as a form or, where coins are due,
// as a prefilled link.
package pages
