package dao

import (
	"errors"
	"strconv"
	"time"

	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
)

const (
	maxTitleChars       = 200
	maxDescriptionChars = 5000
	maxWordsChars       = 600
	maxMessages         = 20

	// Messages are stored with their full types and their words. This keeps the
	// proposal's page within a query's gas.
	maxStoredMessageBytes = 20_000
)

// A Draft is a proposal as its author wrote it.
type Draft struct {
	// Title may be left to the words of the first message.
	Title       string
	Description string
	Messages    []Message
	// Parties have no vote, unless it could not pass without them. Only Open
	// takes them.
	Parties []address
}

// A Message is one thing that a proposal does.
type Message struct {
	Type string
	Args Args
	// Words is what its handler said that it does. A draft's are ignored.
	Words string
}

// Propose opens a member's proposal and returns its id. Each message is checked
// against the present state, without the effect of those before it.
func (d *DAO) Propose(moduleIndex int, draft Draft, rlm realm) int {
	proposer := d.unpaidCaller(0, rlm)
	if snapshot, _ := d.electorate.Snapshot(); d.electorate.Weight(proposer, snapshot) <= 0 {
		refuse(string(proposer) + " is not a member; ask a member to propose it")
	}
	checked, encoded, err := d.checkDraft(moduleIndex, draft, false, rlm)
	must(err)

	id, memo := d.ProposalCount(), ""
	if d.host != nil {
		memo = d.host.Proposed(id, checked.Messages, rlm)
	}
	if d.ProposalCount() != id {
		refuse("the host opened a proposal while proposal " + strconv.Itoa(id) + " was being opened")
	}
	d.open(moduleIndex, proposer, checked, encoded, memo)
	return id
}

// ProposeMessage proposes one message, in the first module that carries it.
func (d *DAO) ProposeMessage(messageType string, args Args, rlm realm) int {
	entry, err := d.handlers.active(messageType)
	must(err)
	moduleIndex := 0
	for !d.modules[moduleIndex].carries(entry.messageType) {
		moduleIndex++
	}
	return d.Propose(moduleIndex, Draft{Messages: []Message{{Type: messageType, Args: args}}}, rlm)
}

// Open opens a proposal on the realm's own authority: the caller need not be a
// member, and the messages may be reserved. A bad draft is an error, not a
// panic, so that it need not fail the call that prompted it.
func (d *DAO) Open(moduleIndex int, draft Draft, memo string, rlm realm) (Proposal, error) {
	proposer := d.caller(0, rlm)
	checked, encoded, err := d.checkDraft(moduleIndex, draft, true, rlm)
	if err != nil {
		return Proposal{}, err
	}
	checked.Parties = draft.Parties
	record := d.open(moduleIndex, proposer, checked, encoded, memo)
	return d.byVotes(record, record.opened), nil
}

// checkDraft returns the draft in its one spelling, and its messages as stored.
func (d *DAO) checkDraft(moduleIndex int, draft Draft, byRealm bool, rlm realm) (checked Draft, encoded json.Raw, err error) {
	m, err := d.module(moduleIndex)
	if err != nil {
		return checked, "", err
	}
	if checked.Title, err = input.Line("title", draft.Title, maxTitleChars); err != nil {
		return checked, "", err
	}
	if checked.Description, err = input.Text("description", draft.Description, maxDescriptionChars); err != nil {
		return checked, "", err
	}
	count := len(draft.Messages)
	if count > maxMessages {
		return checked, "", overLimit("the messages", count, maxMessages)
	}
	if count == 0 && (!m.governs() || checked.Title == "") {
		return checked, "", errors.New("messages is empty; add one, or give the proposal a title and put it to a governing module")
	}

	checked.Messages = make([]Message, count)
	items := make([]json.Raw, count)
	for i, message := range draft.Messages {
		if checked.Messages[i], items[i], err = d.checkMessage(m, message, byRealm, rlm); err != nil {
			return checked, "", inMessage(i, count, err)
		}
	}
	if checked.Title == "" {
		checked.Title = titleFrom(checked.Messages)
	}
	if encoded = json.Array(items); len(encoded) > maxStoredMessageBytes {
		err = overLimit("the bytes of the stored messages", len(encoded), maxStoredMessageBytes)
	}
	return checked, encoded, err
}

func (d *DAO) checkMessage(m *module, message Message, byRealm bool, rlm realm) (Message, json.Raw, error) {
	entry, err := d.handlers.active(message.Type)
	if err != nil {
		return message, "", err
	}
	if entry.handler.Reserved && !byRealm {
		return message, "", errors.New("members cannot propose " + entry.messageType + "; such proposals open by themselves")
	}
	if !m.carries(entry.messageType) {
		return message, "", errors.New("module " + input.Quote(m.name) + " does not carry " + entry.messageType + "; use a governing module")
	}
	args, payload, err := d.normalize(entry.handler.Fields, message.Args)
	if err != nil {
		return message, "", err
	}
	words, err := d.check(entry, args, rlm)
	return Message{entry.messageType, args, words}, json.Object("type", entry.messageType, "payload", payload, "words", words), err
}

// open stores a checked draft under the rules and weights of this moment.
func (d *DAO) open(moduleIndex int, proposer address, draft Draft, messages json.Raw, memo string) *proposalRecord {
	rules, now := d.modules[moduleIndex].rules, time.Now().Unix()
	record := &proposalRecord{
		id: d.db.Len(proposalTable), module: uint64(moduleIndex), proposer: proposer, title: draft.Title, memo: memo,
		revoting: rules.Revoting, opened: now, earliest: now + rules.MinVotingPeriod, ends: now + rules.VotingPeriod,
	}
	if len(draft.Messages) == 1 {
		if entry := d.handlers.find(draft.Messages[0].Type); entry.offer == nil {
			record.sole = entry.handler.Name
		}
	}
	if threshold, standard := rules.Tally.(tally.Threshold); standard {
		record.bar, record.quorum = threshold.Bar(), threshold.Quorum()
	}
	record.snapshot, record.total = d.electorate.Snapshot()

	d.recuse(record, draft.Parties)
	d.db.Save(record)
	d.db.Save(&bodyRecord{record.id, draft.Description, string(messages)})
	d.db.Save(&pendingRecord{record.id})
	d.db.Save(&listingRecord{record.module, record.id})
	d.announce("ProposalCreated", record, proposer)
	return record
}

func (d *DAO) announce(event string, record *proposalRecord, actor address, more ...string) {
	d.emit(event, append([]string{
		"proposalId", strconv.Itoa(int(record.id)), "module", strconv.Itoa(int(record.module)), "actor", string(actor),
	}, more...)...)
}

// titleFrom is the first message's words, and says so if they are not all.
func titleFrom(messages []Message) string {
	more := ""
	if len(messages) > 1 {
		more = ", and " + strconv.Itoa(len(messages)-1) + " more"
	}
	if words := []rune(messages[0].Words); len(words)+len(more) > maxTitleChars {
		return string(words[:maxTitleChars-len(more)-1]) + "…" + more
	}
	return messages[0].Words + more
}

// inMessage says which of several messages an error is about.
func inMessage(index, count int, err error) error {
	if count == 1 {
		return err
	}
	return errors.New("message " + strconv.Itoa(index+1) + ": " + err.Error())
}
