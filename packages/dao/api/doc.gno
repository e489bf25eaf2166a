// Package api shows a DAO to programs, as JSON. It serves the routes of
// dao/pages, and the two reads of Teritori's DAO interface.
//
// Nothing here panics or changes the DAO: a request that makes no sense gets
// {"error": "…"}.
package api
