// Package signing lets the reader of a site on their own machine sign with a
// key that the program holds. It uses no script: the realm's forms and action
// links are rewired to post here, and the answer is the same page again.
//
// A call takes two requests. The first simulates it, and makes a draft with an
// id that cannot be guessed. The second, from the button under the price,
// carries that id and the very same call, and is the only thing that signs.
//
// What keeps others from using the key, and where:
//
//	guard.go    Only a loopback address, only under a loopback name (against DNS
//	            rebinding), with no proxy's header, and a POST only from this origin.
//	rewire.go   Only the pages of the three realms get forms that post here, and
//	            nothing inside gnoweb's sandbox for users' text does. gnoweb aims
//	            any other realm's forms at that realm. No link starts a call.
//	request.go  Only a call of a function of the three realms.
//	submit.go   Only on a POST, for the call and the price that were shown, once.
//
// Any program on the same machine can pass all of these, a port forwarder too. A
// session key with a spend limit bounds what it could take.
package signing
