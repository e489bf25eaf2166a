package dao

import (
	"errors"
	"strconv"
	"strings"

	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
)

const maxJSONBytes = 16_000

// ProposeJSON is Propose for
// {"title", "description", "messages": [{"type", "payload"}, …]}.
func (d *DAO) ProposeJSON(moduleIndex int, proposalJSON string, rlm realm) int {
	var draft Draft
	for _, member := range decodeDocument("proposalJSON", proposalJSON) {
		switch member.Name {
		case "title":
			draft.Title = decodeText(member)
		case "description":
			draft.Description = decodeText(member)
		case "messages":
			draft.Messages = d.decodeMessages(member.Value)
		default:
			must(unknownKey(member.Name, "title", "description", "messages"))
		}
	}
	return d.Propose(moduleIndex, draft, rlm)
}

// VoteJSON is Vote for {"vote": 0 yes | 1 no | 2 abstain, "rationale"}.
func (d *DAO) VoteJSON(moduleIndex, proposalID int, voteJSON string, rlm realm) {
	_, err := d.loadIn(moduleIndex, proposalID)
	must(err)
	vote, rationale := json.Raw("missing"), ""
	for _, member := range decodeDocument("voteJSON", voteJSON) {
		switch member.Name {
		case "vote":
			vote = member.Value
		case "rationale":
			rationale = decodeText(member)
		default:
			must(unknownKey(member.Name, "vote", "rationale"))
		}
	}
	number, err := vote.Uint()
	if err != nil || number >= uint64(len(choices)) {
		refuse("vote is " + input.Quote(string(vote)) + "; use the number 0 for yes, 1 for no or 2 to abstain")
	}
	d.Vote(proposalID, choices[number], rationale, rlm)
}

func decodeDocument(name, text string) []json.Member {
	if text = input.Trim(text); len(text) > maxJSONBytes {
		refuse(name + " has " + strconv.Itoa(len(text)) + " bytes; the limit is " + strconv.Itoa(maxJSONBytes))
	}
	members, err := json.Members(json.Raw(text))
	must(malformed(name, err))
	return members
}

func decodeText(member json.Member) string {
	text, err := decodeValue(Text, member.Value)
	must(malformed(member.Name, err))
	return text
}

func (d *DAO) decodeMessages(list json.Raw) []Message {
	items, err := json.Elements(list)
	must(malformed("messages", err))
	if len(items) > maxMessages {
		must(overLimit("the messages", len(items), maxMessages))
	}
	messages := make([]Message, len(items))
	for i, item := range items {
		if messages[i], err = d.decodeMessage(item); err != nil {
			must(inMessage(i, len(items), err))
		}
	}
	return messages
}

func (d *DAO) decodeMessage(item json.Raw) (message Message, err error) {
	members, err := json.Members(item)
	if err != nil {
		return message, malformed("the message", err)
	}
	payload := json.Raw("{}")
	for _, member := range members {
		switch member.Name {
		case "type":
			message.Type = input.Trim(decodeText(member))
		case "payload":
			payload = member.Value
		default:
			return message, unknownKey(member.Name, "type", "payload")
		}
	}
	entry, err := d.handlers.active(message.Type)
	if err != nil {
		return message, err
	}
	message.Args, err = decodePayload(entry.handler.Fields, payload)
	return message, err
}

func decodePayload(fields []Field, payload json.Raw) (Args, error) {
	members, err := json.Members(payload)
	if err != nil {
		return nil, malformed("payload", err)
	}
	args := Args{}
	for _, member := range members {
		field, err := findField(fields, member.Name)
		if err != nil {
			return nil, err
		}
		if args[field.Key], err = decodeValue(field.Kind, member.Value); err != nil {
			return nil, malformed(field.Key, err)
		}
	}
	return args, nil
}

// decodeValue gives a JSON value as it would be typed. Null is the same as
// leaving the key out.
func decodeValue(kind Kind, value json.Raw) (string, error) {
	switch first := value[0]; {
	case value == json.Null:
		return "", nil
	case first == '[' && kind == List:
		return decodeList(value)
	case first != '"' && first != '[' && first != '{' && (kind == Number || kind == Bool || kind == Scalar):
		return string(value), nil
	}
	return value.Text()
}

func decodeList(value json.Raw) (string, error) {
	items, err := json.Elements(value)
	if err != nil {
		return "", err
	}
	texts := make([]string, len(items))
	for i, item := range items {
		if texts[i], err = item.Text(); err != nil {
			return "", err
		}
	}
	return strings.Join(texts, ","), nil
}

// malformed names the place of a JSON error, if there is one.
func malformed(place string, err error) error {
	if err == nil {
		return nil
	}
	return errors.New(place + " is malformed: " + err.Error() + "; correct the JSON")
}
