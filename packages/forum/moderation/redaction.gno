package moderation

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Redact(c *call.Call, subject, reason string) {
	c.Authorize("")
	reason = call.RequiredReason(reason)
	subject, redact := ReadSubject(c, subject)
	if !redact() {
		c.Unchanged(subject + " has no text to redact")
		return
	}
	c.Report("TextRedacted", reason, "subject", subject)
}

// ReadSubject finds what a subject of Redact names. It returns its one spelling,
// and a function that blanks it and reports whether it had any text.
func ReadSubject(c *call.Call, typed string) (subject string, redact func() bool) {
	parts := append(strings.Split(strings.Trim(input.Key(typed), "/"), "/"), "", "", "")
	switch size := len(parts) - 3; {
	case size == 2 && parts[0] == "log":
		entry := &modlog.Entry{ID: call.ReadID("the log entry", parts[1])}
		if !c.DB.Load(entry) {
			call.Refuse("log entry " + call.Decimal(entry.ID) + " does not exist")
		}
		return "log/" + call.Decimal(entry.ID), func() bool { return redactWithItsBatch(c, entry) }
	case size == 3 && parts[0] == "case" && parts[2] == "appeal":
		k := loadCase(c, call.ReadID("the case", parts[1]))
		if k.Appeals == 0 {
			call.Refuse("case " + call.Decimal(k.ID) + " has no appeal")
		}
		return "case/" + call.Decimal(k.ID) + "/appeal", func() bool { return redactStatements(c, k) }
	case size == 4 && parts[0] == "case" && parts[2] == "flag":
		flag := &cases.Flag{Case: loadCase(c, call.ReadID("the case", parts[1])).ID, Number: call.ReadID("the flag", parts[3])}
		if !c.DB.Load(flag) {
			call.Refuse("case " + call.Decimal(flag.Case) + " has no flag " + call.Decimal(flag.Number))
		}
		return "case/" + call.Decimal(flag.Case) + "/flag/" + call.Decimal(flag.Number), func() bool { return redactFlag(c, flag) }
	}
	call.Refuse("subject " + input.Quote(typed) + " is unknown; write it like log/7, case/3/flag/1 or case/3/appeal")
	return "", nil
}

// redactWithItsBatch also blanks the entries beside one that repeat its reason,
// as those of one ModerateAuthor or one proposal do.
func redactWithItsBatch(c *call.Call, entry *modlog.Entry) bool {
	const reach = 2 * limits.SweepBatch
	reason := entry.Reason
	if !redactEntry(c, entry) {
		return false
	}
	for id := entry.ID + reach; reason != "" && id > 0 && id+reach >= entry.ID; id-- {
		other := &modlog.Entry{ID: id}
		if c.DB.Load(other) && other.Reason == reason && other.Time == entry.Time && other.Actor == entry.Actor && other.Rank == entry.Rank && other.Event != "TextRedacted" {
			redactEntry(c, other)
		}
	}
	return true
}

// redactEntry blanks a reason, with its copy in a mute, and a value that a
// community's staff chose.
func redactEntry(c *call.Call, entry *modlog.Entry) bool {
	details := entry.DetailsWithoutText()
	if entry.Rank == records.Court || (entry.Reason == "" && len(details) == len(entry.Details)) {
		return false
	}
	c.RequireRank(entry.Rank, "log entry "+call.Decimal(entry.ID)+" was written")
	// A later mute may give the same reason at a rank above the caller's.
	if member := records.LoadMember(c.DB, entry.Account, entry.Community); entry.Event == "UserMuted" && member.MuteReason == entry.Reason && member.MuteRank <= c.Rank {
		member.MuteReason = ""
		c.DB.Save(member)
	}
	entry.Reason, entry.Details, entry.RedactedBy = "", details, c.Actor
	c.DB.Save(entry)
	touchCase(c, entry.Case)
	return true
}

func redactStatements(c *call.Call, k *cases.Case) (redacted bool) {
	for _, statement := range cases.Statements(c.DB, k.Post) {
		if statement.Case == k.ID && statement.Text != "" {
			statement.Text, statement.RedactedBy, redacted = "", c.Actor, true
			c.DB.Save(statement)
		}
	}
	return redacted
}

func redactFlag(c *call.Call, flag *cases.Flag) bool {
	if flag.Reason == "" {
		return false
	}
	flag.Reason, flag.RedactedBy = "", c.Actor
	c.DB.Save(flag)
	return true
}
