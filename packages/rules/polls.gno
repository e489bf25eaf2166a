package rules

import (
	"strconv"
	"strings"

	"gno.land/p/gnoforum/calls/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
)

func CreatePoll(c *call, categoryID uint64, title, text, question, options, duration string) (threadID uint64) {
	seconds, err := input.Duration("duration", duration)
	check(err)
	poll := &extras.Poll{Question: requiredLine("question", question, limits.ShortText), Options: readOptions(options), Ends: c.Now + seconds}
	poll.Votes = make([]uint64, len(poll.Options))

	poll.Thread = calls.StartThread(c, categoryID, title, text, true)
	c.DB.Save(poll)
	c.Emit("PollCreated", "endsAt", decimal(poll.Ends))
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

func VoteOnPoll(c *call, threadID uint64, option int) {
	c.LoadThread(threadID)
	c.Authorize("")
	poll, ballot := &extras.Poll{Thread: threadID}, &extras.Ballot{Thread: threadID, Voter: c.Actor}
	switch {
	case c.Thread.Deleted || !c.DB.Load(poll):
		refuse("thread " + decimal(threadID) + " has no poll")
	case c.Now >= poll.Ends:
		refuse("the poll of thread " + decimal(threadID) + " has ended")
	case option < 1 || option > len(poll.Options):
		refuse("option " + strconv.Itoa(option) + " is not from 1 to " + strconv.Itoa(len(poll.Options)))
	case c.DB.Load(ballot):
		refuse(string(c.Actor) + " has already voted in this poll")
	}

	ballot.Option = uint64(option)
	poll.Votes[option-1]++
	c.DB.Save(ballot)
	c.DB.Save(poll)
	c.Emit("PollVoted", "option", decimal(ballot.Option))
}
