package membership

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// A Request is a guest's wish to be a contributor.
type Request struct {
	Community uint64
	Account   address
	Time      uint64
	Note      string
}

func (r *Request) Layout() (table int, key, fields []any) {
	return tables.Request, []any{"communityId", &r.Community, "account", &r.Account}, []any{"time", &r.Time, "note", &r.Note}
}

// SaveRequest saves a request and lists it.
func SaveRequest(db store.DB, request *Request) {
	db.Save(request)
	db.Save(&RosterEntry{Applicants, request.Community, request.Time, request.Account})
}

// EraseRequest erases an account's request, and reports whether it had one.
func EraseRequest(db store.DB, communityID uint64, account address) bool {
	request := &Request{Community: communityID, Account: account}
	if !db.Load(request) {
		return false
	}
	db.Delete(request)
	db.Delete(&RosterEntry{Applicants, communityID, request.Time, account})
	return true
}
