package forum

import (
	"strconv"
	"strings"
	"testing"
)

// Limits on how many there may be of something are tested with its feature.
func TestEveryTextAtItsLimitAndOnePast(cur realm, t *testing.T) {
	start(cur, t, town)
	for _, field := range []struct {
		limit int
		unit  string // é is one character and two bytes
		step  string
	}{
		{32, "a", "guest CreateCommunity | {} | Title | | open"},
		{64, "é", "guest CreateCommunity | titled | {} | | open"},
		{512, "é", "admin CreateCategory | 1 | Title | {}"},
		{32, "é", "moderator SetUserTitle | 1 | <guest> | {}"},
		{512, "é", "admin SetCommunitySetting | 1 | about | {}"},
		{512, "é", "admin SetCommunitySetting | 1 | flag_text | {}"},
		{5000, "é", "admin SetCommunitySetting | 1 | rules | {}"},
		{16, "a", "admin SetCommunitySetting | 1 | language | {}"},
		{200, "é", "guest CreateThread | 1 | {} | Text"},
		{200, "a", "author EditThreadTitle | 1 | {}"},
		{20_000, "é", "guest CreatePost | 1 | 0 | {}"},
		{40_000, "a", "guest CreateThread | 1 | Title | {}"},
		{512, "é", "guest CreatePoll | 1 | Title | Text | {} | a¦b | 1d"},
		{512, "é", "guest CreatePoll | 1 | Title | Text | Why | a¦{} | 1d"},
		{512 - len("ipfs://"), "a", "author Attach | 2 | ipfs://{} | Name |"},
		{128, "é", "author Attach | 2 | ipfs://a | {} |"},
		{128, "é", "author Attach | 2 | ipfs://a | Name | {}"},
		{512, "é", "moderator SetNSFW | 2 | true | {}"},
		{512, "é", "guest FlagPost | 2 | {}"},
		{512, "é", "moderator ModeratePost | 2 | {}"},
		{5000, "é", "author Appeal | 1 | {}"},
		{512, "é", "moderator MuteUser | 1 | <guest> | 1d | {}"},
		{200, "a", "admin SetCommunitySetting | 1 | min_balance_denom | {}"},
		{512, "é", "moderator WarnAuthor | 1 | {}"},
		{512, "é", "lead Redact | case/1/appeal | {}"},
		{200, "é", "dao Freeze | {}"},
	} {
		atLimit := strings.Repeat(field.unit, field.limit)
		play(cur, t, strings.Replace(field.step, "{}", atLimit+"a", 1)+" !! forum: \n"+strings.Replace(field.step, "{}", atLimit, 1))
	}
}

func TestEveryNumberAtItsLimitAndOnePast(cur realm, t *testing.T) {
	accounts, options, shares := "", "", ""
	for i := 0; i < 100; i++ {
		number := strconv.Itoa(i)
		if accounts += "<a" + number + "> "; i < 20 {
			options += number + "¦"
		}
		if i < 8 {
			shares += "<a" + number + ">:5 "
		}
	}
	start(cur, t, town+`
		guest CreateCommunity | ab | Title | | open !! is not 3 to 32
		guest CreateCommunity | abc | Title | | open
		admin SetRole | 1 | `+accounts+`<guest> | contributor !! name 1 to 100
		admin SetRole | 1 | `+accounts+` | contributor
		guest CreatePoll | 1 | Title | Text | Why | `+options+`more | 1d !! 2 to 20 options
		guest CreatePoll | 1 | Title | Text | Why | `+options+` | 1d
		admin SetRewardShare | 1 | `+shares+`<guest>:5 !! the limit is 8
		admin SetRewardShare | 1 | `+shares+`
		admin SetRewardShare | 1 | <a0>:50 <a1>:51 !! the limit is 100
		admin SetRewardShare | 1 | <a0>:50 <a1>:50
		lead SetSetting | appeal_window | 0s !! from 1s to 90d
		lead SetSetting | appeal_window | 1s
		lead SetSetting | appeal_window | 90d1s !! from 1s to 90d
		lead SetSetting | appeal_window | 90d
		lead SetSetting | flag_deposit | 1000000000000001 !! is not an amount
		lead SetSetting | flag_deposit | 1000000000000000
	`)
}
