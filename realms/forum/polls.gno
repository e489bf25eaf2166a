package forum

import (
	"strconv"
	"strings"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
)

// CreatePoll is CreateThread with a poll. The options are one a line or, on a
// single line, split by "|".
func CreatePoll(cur realm, categoryID uint64, title, text, question, options, duration string) (threadID uint64) {
	c := begin(cur, "CreatePoll")
	c.loadCategory(categoryID)
	c.authorize("")
	seconds, err := input.Duration("duration", duration)
	check(err)
	poll := &extras.Poll{Question: requiredLine("question", question, limits.ShortText), Options: readOptions(options), Ends: c.now + seconds}
	poll.Votes = make([]uint64, len(poll.Options))

	poll.Thread = c.startThread(title, text, true)
	db.Save(poll)
	c.emit("PollCreated", "endsAt", decimal(poll.Ends))
	return poll.Thread
}

func readOptions(typed string) (options []string) {
	typed, err := input.Body("options", typed, limits.MaxPollOptions*(4*limits.ShortText+3))
	check(err)
	separator := "|"
	if strings.Contains(typed, "\n") {
		separator = "\n"
	}
	for _, line := range strings.Split(typed, separator) {
		option := optionalLine("an option", line, limits.ShortText)
		if indexOf(options, option) >= 0 {
			refuse("option " + input.Quote(option) + " is there twice")
		}
		if option != "" {
			options = append(options, option)
		}
		if len(options) > limits.MaxPollOptions {
			break
		}
	}
	if len(options) < limits.MinPollOptions || len(options) > limits.MaxPollOptions {
		refuse("a poll has " + decimal(limits.MinPollOptions) + " to " + decimal(limits.MaxPollOptions) + " options; write one a line, or split them by |")
	}
	return options
}

// VoteOnPoll casts the caller's one, final vote. Options count from 1.
func VoteOnPoll(cur realm, threadID uint64, option int) {
	c := begin(cur, "VoteOnPoll")
	c.loadThread(threadID)
	c.authorize("")
	poll, ballot := &extras.Poll{Thread: threadID}, &extras.Ballot{Thread: threadID, Voter: c.actor}
	switch {
	case c.thread.Deleted || !db.Load(poll):
		refuse("thread " + decimal(threadID) + " has no poll")
	case c.now >= poll.Ends:
		refuse("the poll of thread " + decimal(threadID) + " has ended")
	case option < 1 || option > len(poll.Options):
		refuse("option " + strconv.Itoa(option) + " is not from 1 to " + strconv.Itoa(len(poll.Options)))
	case db.Load(ballot):
		refuse(string(c.actor) + " has already voted in this poll")
	}

	ballot.Option = uint64(option)
	poll.Votes[option-1]++
	db.Save(ballot)
	db.Save(poll)
	c.emit("PollVoted", "option", decimal(ballot.Option))
}
