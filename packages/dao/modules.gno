package dao

import (
	"errors"
	"strconv"

	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/input/v0"
)

// Day is a day in seconds, the unit of all times here.
const Day int64 = 24 * 60 * 60

const (
	maxModules      = 16
	maxModuleName   = 64
	maxVotingPeriod = 90 * Day

	// With less, a governing module could not be relied on to undo the change.
	minGoverningPeriod = 60 * 60
)

// Rules say how a module votes.
type Rules struct {
	Tally        tally.Rule
	VotingPeriod int64
	// MinVotingPeriod keeps a proposal open that long, whatever its votes.
	MinVotingPeriod int64
	// Revoting lets a voter change a vote, so nothing is decided early.
	Revoting bool
}

// A Module is a way to decide some messages.
type Module struct {
	Name  string
	Rules Rules
	// Messages are the types that it carries. With none it governs, and
	// carries any.
	Messages []string
}

type module struct {
	name     string
	rules    Rules
	messages []string
	// firstTally outlives UpdateSettings: a custom rule cannot be copied into
	// the proposals that opened under it.
	firstTally tally.Rule
}

// Modules returns the modules, by index.
func (d *DAO) Modules() []Module {
	modules := make([]Module, len(d.modules))
	for i, m := range d.modules {
		modules[i] = Module{m.name, m.rules, append([]string(nil), m.messages...)}
	}
	return modules
}

func (d *DAO) module(index int) (*module, error) {
	if index < 0 || index >= len(d.modules) {
		return nil, errors.New("module " + strconv.Itoa(index) + " does not exist; use 0 to " + strconv.Itoa(len(d.modules)-1))
	}
	return d.modules[index], nil
}

// newModule checks a module and spells out its message types.
func (d *DAO) newModule(given Module) (*module, error) {
	name, err := input.Line("the module's name", given.Name, maxModuleName)
	if err != nil {
		return nil, err
	}
	created := &module{name: name, rules: given.Rules, firstTally: given.Rules.Tally}
	for _, messageType := range given.Messages {
		handler, err := d.handlers.active(messageType)
		if err != nil {
			return nil, err
		}
		if created.lists(handler.messageType) {
			return nil, errors.New("the message type " + input.Quote(messageType) + " is listed twice")
		}
		created.messages = append(created.messages, handler.messageType)
	}
	_, total := d.electorate.Snapshot()
	return created, created.checkRules(given.Rules, total)
}

// checkRules refuses rules under which the module could pass nothing.
func (m *module) checkRules(rules Rules, total int64) error {
	shortest := int64(1)
	if m.governs() {
		shortest = minGoverningPeriod
	}
	switch {
	case rules.VotingPeriod < shortest || rules.VotingPeriod > maxVotingPeriod:
		return errors.New("the voting period is " + seconds(rules.VotingPeriod) + "; use " + seconds(shortest) + " to 90d")
	case rules.MinVotingPeriod < 0 || rules.MinVotingPeriod > rules.VotingPeriod:
		return errors.New("the minimum voting period is " + seconds(rules.MinVotingPeriod) +
			"; keep it within the voting period of " + seconds(rules.VotingPeriod))
	case !tally.Attainable(rules.Tally, total):
		return errors.New("module " + input.Quote(m.name) + " would need " + rules.Tally.String() +
			" and all voters would weigh " + strconv.FormatInt(total, 10) + "; add weight or lower the threshold first")
	}
	return nil
}

func (m *module) governs() bool {
	return len(m.messages) == 0
}

func (m *module) carries(messageType string) bool {
	return m.governs() || m.lists(messageType)
}

func (m *module) lists(messageType string) bool {
	for _, listed := range m.messages {
		if listed == messageType {
			return true
		}
	}
	return false
}

func seconds(period int64) string {
	return strconv.FormatInt(period, 10) + "s"
}
