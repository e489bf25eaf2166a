package model

import (
	"slices"
	"strings"
)

func (c *call) redact() {
	need(c.forumRank(c.by) >= deputy, "the rank is too low")
	c.required(1, shortLength)
	switch parts := strings.Split(c.key(0), "/"); {
	case len(parts) == 3 && parts[0] == "case" && parts[2] == "appeal":
		c.redactStatements(c.dispute(int(parseCount(parts[1]))))
	case len(parts) == 4 && parts[0] == "case" && parts[2] == "flag":
		k, number := c.dispute(int(parseCount(parts[1]))), int(parseCount(parts[3]))
		need(number >= 1 && number <= len(k.flags), "no such flag")
		needChange(k.flags[number-1].reason != "")
		k.flags = slices.Clone(k.flags)
		k.flags[number-1].reason = ""
	default:
		need(false, "no such subject")
	}
}

func (c *call) redactStatements(k *dispute) {
	need(k.lastAppeal.realm != nobody, "the case has no appeal")
	p, legible := c.post(k.post), statement{dispute: k.id}
	needChange(slices.Contains(p.statements, legible))
	p.statements = slices.Clone(p.statements)
	for i := range p.statements {
		if p.statements[i] == legible {
			p.statements[i].redacted = true
		}
	}
}
