package dao

import (
	"errors"
	"strconv"
	"time"

	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/store/v0"
)

// MaxPage is the most proposals or ballots that one read returns.
const MaxPage = 100

// Body is the long part of a proposal.
type Body struct {
	Description string
	// MessagesJSON is [{"type", "payload", "words"}, …].
	MessagesJSON json.Raw
}

// Messages decodes MessagesJSON.
func (b Body) Messages() []Message {
	items, _ := json.Elements(b.MessagesJSON)
	messages := make([]Message, len(items))
	for i, item := range items {
		// checkMessage wrote this, so it is well formed and in this order.
		parts, _ := json.Members(item)
		payload, _ := json.Members(parts[1].Value)
		messages[i] = Message{scalarText(parts[0].Value), Args{}, scalarText(parts[2].Value)}
		for _, member := range payload {
			messages[i].Args[member.Name] = scalarText(member.Value)
		}
	}
	return messages
}

// scalarText is a string's text, or a number or boolean as written.
func scalarText(value json.Raw) string {
	if value[0] != '"' {
		return string(value)
	}
	text, _ := value.Text()
	return text
}

// ProposalCount is the number of proposals, and so the id of the next.
func (d *DAO) ProposalCount() int {
	return int(d.db.Len(proposalTable))
}

// PendingCount is the number of proposals neither executed nor closed.
func (d *DAO) PendingCount() int {
	return int(d.db.Len(pendingTable))
}

// Proposal returns one proposal.
func (d *DAO) Proposal(id int) (Proposal, error) {
	record, err := d.load(id)
	if err != nil {
		return Proposal{}, err
	}
	return d.view(record, time.Now().Unix()), nil
}

// ProposalIn is Proposal for a caller who also names the module.
func (d *DAO) ProposalIn(moduleIndex, id int) (Proposal, error) {
	record, err := d.loadIn(moduleIndex, id)
	if err != nil {
		return Proposal{}, err
	}
	return d.view(record, time.Now().Unix()), nil
}

// Body returns the description and messages of a proposal that exists.
func (d *DAO) Body(id int) Body {
	body := d.storedBody(id)
	if describer, describes := d.host.(Describer); describes && body.Description == "" {
		if record, err := d.load(id); err == nil {
			body.Description = describer.Describe(id, record.memo)
		}
	}
	return body
}

func (d *DAO) storedBody(id int) Body {
	record := &bodyRecord{id: uint64(id)}
	d.db.Load(record)
	return Body{record.description, json.Raw(record.messages)}
}

// Latest returns a page of all proposals, newest first.
func (d *DAO) Latest(offset, limit int) []Proposal {
	rows := d.page(proposalTable, 0, d.db.Len(proposalTable), offset, limit, true)
	return d.views(rows, func(row store.Row, record *proposalRecord) {
		store.Decode(row, record)
	})
}

// Pending returns a page of the proposals neither executed nor closed, oldest
// first.
func (d *DAO) Pending(offset, limit int) []Proposal {
	rows := d.page(pendingTable, 0, d.db.Len(pendingTable), offset, limit, false)
	return d.views(rows, func(row store.Row, record *proposalRecord) {
		pending := &pendingRecord{}
		store.Decode(row, pending)
		record.id = pending.id
		d.db.Load(record)
	})
}

// InModule returns a module's proposals that follow the id after, in order of
// id or in reverse. A negative after starts at the first, or in reverse the last.
func (d *DAO) InModule(moduleIndex, after, limit int, reverse bool) ([]Proposal, error) {
	if _, err := d.module(moduleIndex); err != nil {
		return nil, err
	}
	from, to := store.Span(d.db, &listingRecord{module: uint64(moduleIndex)}, 1)
	if after >= 0 && reverse {
		to = store.Position(d.db, &listingRecord{uint64(moduleIndex), uint64(after)})
	} else if after >= 0 {
		from = store.Position(d.db, &listingRecord{uint64(moduleIndex), uint64(after) + 1})
	}
	return d.views(d.page(listingTable, from, to, 0, limit, reverse), func(row store.Row, record *proposalRecord) {
		listing := &listingRecord{}
		store.Decode(row, listing)
		record.id = listing.id
		d.db.Load(record)
	}), nil
}

func (d *DAO) views(rows []store.Row, fill func(store.Row, *proposalRecord)) []Proposal {
	proposals, now := make([]Proposal, len(rows)), time.Now().Unix()
	for i, row := range rows {
		record := &proposalRecord{}
		fill(row, record)
		proposals[i] = d.view(record, now)
	}
	return proposals
}

// page skips offset of a table's rows from up to to, and returns the next limit.
func (d *DAO) page(table int, from, to uint64, offset, limit int, reverse bool) []store.Row {
	size := int(to - from)
	if offset < 0 || offset >= size || limit <= 0 {
		return nil
	}
	if limit > MaxPage {
		limit = MaxPage
	}
	if limit > size-offset {
		limit = size - offset
	}
	if !reverse {
		return store.Rows(d.db, table, from+uint64(offset), from+uint64(offset+limit))
	}
	rows := store.Rows(d.db, table, to-uint64(offset+limit), to-uint64(offset))
	for i, j := 0, len(rows)-1; i < j; i, j = i+1, j-1 {
		rows[i], rows[j] = rows[j], rows[i]
	}
	return rows
}

func (d *DAO) load(id int) (*proposalRecord, error) {
	record := &proposalRecord{id: uint64(id)}
	if id < 0 || !d.db.Load(record) {
		return nil, errors.New("proposal " + strconv.Itoa(id) + " does not exist; ids count from 0, and the next is " + strconv.Itoa(d.ProposalCount()))
	}
	return record, nil
}

func (d *DAO) loadIn(moduleIndex, id int) (*proposalRecord, error) {
	record, err := d.load(id)
	if err == nil && int(record.module) != moduleIndex {
		return nil, errors.New("proposal " + strconv.Itoa(id) + " is not in module " + strconv.Itoa(moduleIndex) +
			"; give moduleIndex " + strconv.Itoa(int(record.module)))
	}
	return record, err
}
