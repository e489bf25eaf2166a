package polls

import (
	"strconv"
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/posting/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func CreatePoll(c *call.Call, categoryID uint64, title, text, question, options, duration string) (threadID uint64) {
	seconds, err := input.Duration("duration", duration)
	call.Check(err)
	poll := &opinions.Poll{Question: call.RequiredLine("question", question, limits.ShortText), Options: readOptions(options), Ends: c.Now + seconds}
	poll.Votes = make([]uint64, len(poll.Options))

	poll.Thread = posting.StartThread(c, categoryID, &records.Thread{Poll: true}, title, text)
	c.DB.Save(poll)
	c.Emit("PollCreated", "endsAt", call.Decimal(poll.Ends))
	return poll.Thread
}

func readOptions(typed string) (options []string) {
	typed, err := input.Body("options", typed, limits.MaxPollOptions*(4*limits.ShortText+3))
	call.Check(err)
	var looks []string
	separator := "|"
	if strings.Contains(typed, "\n") {
		separator = "\n"
	}
	for _, line := range strings.Split(typed, separator) {
		option := call.OptionalLine("an option", line, limits.ShortText)
		if option == "" {
			continue
		}
		look := input.Look(option)
		if call.IndexOf(looks, look) >= 0 {
			call.Refuse("option " + input.Quote(option) + " is there twice")
		}
		if options, looks = append(options, option), append(looks, look); len(options) > limits.MaxPollOptions {
			break
		}
	}
	if len(options) < limits.MinPollOptions || len(options) > limits.MaxPollOptions {
		call.Refuse("a poll has " + call.Decimal(limits.MinPollOptions) + " to " + call.Decimal(limits.MaxPollOptions) + " options; write one a line, or split them by |")
	}
	return options
}

func VoteOnPoll(c *call.Call, threadID uint64, option int) {
	c.LoadThread(threadID)
	c.Authorize("")
	call.RequireVoice(c)
	poll, ballot := &opinions.Poll{Thread: threadID}, &opinions.Ballot{Thread: threadID, Voter: c.Actor}
	switch {
	case c.Thread.Deleted || !c.DB.Load(poll):
		call.Refuse("thread " + call.Decimal(threadID) + " has no poll")
	case c.Now >= poll.Ends:
		call.Refuse("the poll of thread " + call.Decimal(threadID) + " has ended")
	case option < 1 || option > len(poll.Options):
		call.Refuse("option " + strconv.Itoa(option) + " is not from 1 to " + strconv.Itoa(len(poll.Options)))
	case c.DB.Load(ballot):
		call.Refuse(string(c.Actor) + " has already voted in this poll")
	}

	ballot.Option = uint64(option)
	poll.Votes[option-1]++
	c.DB.Save(ballot)
	c.DB.Save(poll)
	c.Emit("PollVoted", "option", call.Decimal(ballot.Option))
}
