package dao

import (
	"errors"
	"strconv"
	"strings"

	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/input/v0"
)

// ruleFields are the keys that AddModule and UpdateSettings share. An update
// keeps whatever it leaves out.
func ruleFields(update bool) []Field {
	return []Field{
		{Key: "threshold", Kind: Scalar, Optional: update, Label: "Threshold: majority, 60%, 2/3, or a count of yes weight"},
		{Key: "quorum", Kind: Scalar, Optional: true, Label: "Quorum, in percent"},
		{Key: "votingPeriod", Optional: update, Label: "Voting period, such as 3d"},
		{Key: "minVotingPeriod", Kind: Scalar, Optional: true, Label: "Minimum voting period, such as 12h, or 0"},
		{Key: "revoting", Kind: Bool, Optional: true, Label: "Revoting: true or false"},
	}
}

func (d *DAO) planSettings(args Args) (change, error) {
	index, err := input.Number("moduleIndex", args["moduleIndex"], uint64(len(d.modules)-1))
	if err != nil {
		return change{}, err
	}
	m := d.modules[index]
	rules, err := amendRules(m.rules, args)
	if err != nil {
		return change{}, err
	}
	planned := change{event: "SettingsUpdated", words: "Change the rules of module " + args["moduleIndex"] + rulesInWords(args)}
	if !sameRules(rules, m.rules) {
		planned.apply = func() []string {
			m.rules = rules
			return []string{"module", args["moduleIndex"]}
		}
	}
	_, total := d.electorate.Snapshot()
	return planned, m.checkRules(rules, total)
}

func (d *DAO) planModule(args Args) (change, error) {
	rules, err := amendRules(Rules{}, args)
	if err != nil {
		return change{}, err
	}
	created, err := d.newModule(Module{args["name"], rules, input.List(args["messages"])})
	if err != nil {
		return change{}, err
	}
	planned := change{event: "ModuleAdded", words: "Add the module " + created.name + rulesInWords(args)}
	for _, m := range d.modules {
		if m.name != created.name {
			continue
		}
		if sameRules(m.rules, rules) && strings.Join(m.messages, ",") == strings.Join(created.messages, ",") {
			return planned, nil
		}
		return planned, errors.New("a module is already named " + input.Quote(m.name) + "; choose another name")
	}
	if len(d.modules) == maxModules {
		return planned, overLimit("the modules", maxModules+1, maxModules)
	}
	planned.apply = func() []string {
		d.modules = append(d.modules, created)
		return []string{"module", strconv.Itoa(len(d.modules) - 1)}
	}
	return planned, nil
}

// amendRules replaces the rules that args names.
func amendRules(rules Rules, args Args) (_ Rules, err error) {
	if args["threshold"] != "" || args["quorum"] != "" {
		if rules.Tally, err = amendThreshold(rules.Tally, input.Key(args["threshold"]), args["quorum"]); err != nil {
			return rules, err
		}
	}
	if rules.VotingPeriod, err = amendPeriod(rules.VotingPeriod, "votingPeriod", args); err != nil {
		return rules, err
	}
	if args["revoting"] != "" {
		rules.Revoting = args["revoting"] == "true"
	}
	rules.MinVotingPeriod, err = amendPeriod(rules.MinVotingPeriod, "minVotingPeriod", args)
	return rules, err
}

func amendThreshold(present tally.Rule, bar, quorum string) (tally.Rule, error) {
	threshold, standard := present.(tally.Threshold)
	if bar == "" && !standard {
		return nil, errors.New("the module has a rule of its own, with no quorum to set; give a threshold too")
	}
	if bar == "" {
		bar = threshold.Bar()
	}
	if quorum != "" {
		percent, err := input.Number("quorum", strings.TrimSuffix(quorum, "%"), 100)
		if err != nil {
			return nil, err
		}
		return tally.Parse(bar, int64(percent))
	}
	if kept, err := tally.Parse(bar, threshold.Quorum()); err == nil {
		return kept, nil
	}
	return tally.Parse(bar, 0) // a count drops the quorum
}

func amendPeriod(present int64, key string, args Args) (int64, error) {
	switch args[key] {
	case "":
		return present, nil
	case "0", "0s":
		return 0, nil
	}
	period, err := input.Duration(key, args[key])
	return int64(period), err
}

// sameRules compares tallies by their words: a custom one may not be comparable.
func sameRules(a, b Rules) bool {
	return a.Tally.String() == b.Tally.String() && a.VotingPeriod == b.VotingPeriod &&
		a.MinVotingPeriod == b.MinVotingPeriod && a.Revoting == b.Revoting
}

func rulesInWords(args Args) (words string) {
	separator := ": "
	for _, rule := range [][2]string{
		{"threshold", "threshold"}, {"quorum", "quorum"}, {"votingPeriod", "voting period"},
		{"minVotingPeriod", "minimum voting period"}, {"revoting", "revoting"},
	} {
		if value := args[rule[0]]; value != "" {
			words += separator + rule[1] + " " + value
			separator = ", "
		}
	}
	return words
}
