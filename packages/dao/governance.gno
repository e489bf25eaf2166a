package dao

import (
	"chain"
	"errors"
	"strconv"
)

// change is what a governing message would do to the DAO as it is now. Check
// and Execute both start from it, so every check runs at both times.
type change struct {
	words string
	// apply makes the change and returns its event's attributes. It is nil if
	// the change has already come about.
	apply func() (attributes []string)
	event string
}

func (d *DAO) governanceHandlers() []Handler {
	messageType := Field{Key: "type", Param: "messageType", Label: "Message type"}
	account := Field{Key: "address", Param: "account", Kind: Account, Label: "Address or user name"}
	handlers := []Handler{
		{Name: "AddMember", Summary: "Add a member, or change a weight", Fields: []Field{
			account, {Key: "weight", Kind: Number, Label: "Weight, 1 to 1000000"},
		}},
		{Name: "DeleteMember", Summary: "Remove a member", Fields: []Field{account}},
	}
	if _, listed := d.electorate.(*Members); !listed {
		handlers = nil
	}
	handlers = append(handlers,
		Handler{Name: "UpdateSettings", Summary: "Change a module's rules", Fields: append(
			[]Field{{Key: "moduleIndex", Kind: Number, Label: "Module number"}}, ruleFields(true)...,
		)},
		Handler{Name: "AddModule", Summary: "Add a module", Fields: append(
			[]Field{{Key: "name", Label: "Name"}, {Key: "messages", Kind: List, Label: "Message types that it carries"}}, ruleFields(false)...,
		)},
		Handler{Name: "RegisterHandler", Summary: "Allow a type of message", Fields: []Field{messageType}},
		Handler{Name: "RemoveHandler", Summary: "Stop allowing a type of message", Fields: []Field{messageType}},
	)
	for i := range handlers {
		handlers[i].Check, handlers[i].Execute = checkChange, executeChange
	}
	return handlers
}

func plan(call Call) (change, error) {
	d, args := call.dao, call.Args
	switch call.Type[len(d.path)+1:] {
	case "AddMember":
		weight := args.Number("weight")
		if weight < 1 || weight > maxWeight {
			return change{}, errors.New("the weight is " + args["weight"] + "; use 1 to " + strconv.Itoa(maxWeight))
		}
		return d.planWeight(address(args["address"]), int64(weight))
	case "DeleteMember":
		return d.planWeight(address(args["address"]), 0)
	case "UpdateSettings":
		return d.planSettings(args)
	case "AddModule":
		return d.planModule(args)
	case "RegisterHandler":
		return d.planHandler(args["type"], true)
	}
	return d.planHandler(args["type"], false)
}

func checkChange(call Call) (string, error) {
	planned, err := plan(call)
	if err == nil && planned.apply == nil {
		err = errors.New(strconv.Quote(planned.words) + " would change nothing; it is already so")
	}
	return planned.words, err
}

func executeChange(call Call, _ realm) error {
	planned, err := plan(call)
	if err == nil && planned.apply != nil {
		call.dao.emit(planned.event, append(planned.apply(), "proposalId", strconv.Itoa(call.ProposalID))...)
	}
	return err
}

// planWeight adds, reweighs or, with weight 0, removes a member.
func (d *DAO) planWeight(account address, weight int64) (change, error) {
	members := d.electorate.(*Members)
	present, count := members.Weight(account, members.snapshot), int(members.db.Len(memberTable))
	total := members.total - present + weight
	planned := change{event: "MemberAdded", words: "Make " + string(account) + " a member of weight " + strconv.FormatInt(weight, 10)}
	if weight == 0 {
		planned = change{event: "MemberDeleted", words: "Remove the member " + string(account)}
	}
	switch {
	case present == weight:
		return planned, nil
	case account == chain.PackageAddress(d.path):
		return planned, errors.New(string(account) + " is the DAO itself, which cannot vote; name another account")
	case total == 0:
		return planned, errors.New(string(account) + " is the last member; add another first")
	case present == 0 && count == maxMembers:
		return planned, overLimit("the members", count+1, maxMembers)
	}
	for _, m := range d.modules {
		if err := m.checkRules(m.rules, total); err != nil {
			return planned, err
		}
	}
	planned.apply = func() []string {
		members.set(account, weight)
		return []string{"address", string(account), "weight", strconv.FormatInt(weight, 10)}
	}
	return planned, nil
}

func (d *DAO) planHandler(messageType string, active bool) (change, error) {
	entry, err := d.handlers.known(messageType)
	if err != nil {
		return change{}, err
	}
	planned := change{event: "HandlerRegistered", words: "Allow the message " + entry.messageType}
	if !active {
		planned = change{event: "HandlerRemoved", words: "Stop allowing the message " + entry.messageType}
	}
	if entry.active != active {
		planned.apply = func() []string {
			d.handlers.setActive(entry, active)
			return []string{"type", entry.messageType}
		}
	}
	return planned, d.handlers.checkActive(entry, active)
}
