package integration

import (
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// No sum of some of these equals a sum of others.
const (
	postDeposit    = 1
	flagDeposit    = 10
	appealDeposit  = 100
	postingStake   = 1_000
	penalty        = 10_000
	moderatorStake = 100_000
)

// A dispute is a flagged post, and what each party has gained from the forum.
type dispute struct {
	*town
	flagger, moderator chain.Account
	post, caseID       string
	gain               map[string]int64
}

// do makes a call, and notes what it moved besides fees and storage.
func (d *dispute) do(from chain.Account, call chain.Call) string {
	d.t.Helper()
	before := d.balance(from)
	receipt := d.Must(d.t, from, call)
	d.gain[from.Name] += d.balance(from) - before + receipt.Cost()
	return receipt.Value()
}

func (d *dispute) hide(appealWindow string) {
	// By way of another value, since a setting refuses the one that it has.
	d.Must(d.t, d.Lead, d.Forum.Msg("SetSetting", "appeal_window", "90d"), d.Forum.Msg("SetSetting", "appeal_window", appealWindow))
	d.do(d.moderator, d.Forum.Msg("ModeratePost", d.post, "Why"))
}

func (d *dispute) appeal() string {
	d.hide("1d")
	return d.do(d.author, d.Forum.Msg("Appeal", d.caseID, "Why").Paying(appealDeposit))
}

func (d *dispute) decide(dao harness.Realm, proposal, choice, then string) {
	d.Must(d.t, d.Lead, dao.Msg("Vote", proposal, choice, ""), dao.Msg(then, "0", proposal))
}

func (d *dispute) settle() {
	d.PassTime(d.t, 2*time.Second)
	d.do(d.owner, d.Forum.Msg("Settle", d.caseID))
}

func openDispute(w *town) *dispute {
	d := &dispute{town: w, flagger: w.Account(w.t, w.slug+"flagger"), moderator: w.Account(w.t, w.slug+"moderator"), gain: map[string]int64{}}
	d.do(d.moderator, d.Forum.Msg("Stake").Paying(moderatorStake))
	d.do(d.author, d.Forum.Msg("Stake").Paying(postingStake))
	d.Forum.Call(d.t, d.owner, "SetRole", d.id, d.moderator.String(), "moderator")
	d.post = d.do(d.author, d.Forum.Msg("CreatePost", d.thread, "0", "Text").Paying(postDeposit))
	d.caseID = d.do(d.flagger, d.Forum.Msg("FlagPost", d.post, "Why").Paying(flagDeposit))
	return d
}

// leave takes out all that an account can.
func (d *dispute) leave(account chain.Account) {
	if d.view("user/"+account.String()).Stake > 0 {
		d.do(account, d.Forum.Msg("Unstake"))
		d.PassTime(d.t, time.Second)
	}
	if left := d.view("user/" + account.String()); left.Credit+left.Stake > 0 {
		d.do(account, d.Forum.Msg("Withdraw"))
	}
}

var endings = []struct {
	name, status               string
	play                       func(d *dispute)
	author, flagger, moderator int64 // net gain once each has left
}{
	{"dismissed", "dismissed", func(d *dispute) { d.do(d.moderator, d.Forum.Msg("DismissFlags", d.post, "")) }, 0, -flagDeposit, 0},
	{"voted down", "dismissed", func(d *dispute) {
		d.decide(d.Moderation, d.Moderation.Call(d.t, d.Lead, "ProposeDeletePost", d.post, "Why").Value(), "no", "Close")
	}, 0, -flagDeposit, 0},
	{"lapsed", "lapsed", (*dispute).settle, 0, 0, 0},
	{"upheld by a moderator", "upheld", func(d *dispute) { d.hide("1s"); d.settle() }, -postDeposit, 0, 0},
	{"upheld after the author deleted", "upheld", func(d *dispute) {
		d.do(d.author, d.Forum.Msg("DeletePost", d.post, ""))
		d.hide("1s")
		d.settle()
	}, -postDeposit, 0, 0},
	{"upheld by the DAO", "upheld", func(d *dispute) {
		d.decide(d.Moderation, d.Moderation.Call(d.t, d.Lead, "ProposeDeletePost", d.post, "Why").Value(), "yes", "Execute")
		d.settle()
	}, -postDeposit - postingStake, 0, 0},
	{"restored", "overturned", func(d *dispute) {
		d.hide("1d")
		d.do(d.moderator, d.Forum.Msg("RestorePost", d.post, ""))
	}, 0, 0, 0},
	{"overturned on appeal", "overturned", func(d *dispute) { d.decide(d.Justice, d.appeal(), "yes", "Execute") }, penalty, 0, -penalty},
	{"confirmed on appeal", "upheld", func(d *dispute) {
		d.decide(d.Justice, d.appeal(), "no", "Close")
		d.settle()
	}, -postDeposit - appealDeposit - postingStake, 0, 0},
	{"never decided", "upheld", func(d *dispute) {
		hurry := d.Justice.Call(d.t, d.Lead, "ProposeUpdateSettings", "0", "", "", "1s", "", "").Value()
		d.Must(d.t, d.Lead, d.Justice.Msg("Vote", hurry, "yes", ""), d.Justice.Msg("Execute", "1", hurry))
		d.appeal()
		d.settle()
	}, 0, 0, 0},
}

func TestEveryCoinOfEveryEnding(t *testing.T) {
	c := harness.Start(t, harness.Options{})
	var places []*town
	for range endings {
		places = append(places, newTown(t, c))
	}
	for key, amount := range map[string]int{
		"post_deposit": postDeposit, "flag_deposit": flagDeposit, "appeal_deposit": appealDeposit,
		"posting_stake": postingStake, "moderator_penalty": penalty, "moderator_stake": moderatorStake,
	} {
		c.Forum.Call(t, c.Lead, "SetSetting", key, strconv.Itoa(amount))
	}
	c.Must(t, c.Lead, c.Forum.Msg("SetSetting", "case_lifetime", "1s"), c.Forum.Msg("SetSetting", "unstake_delay", "1s"))

	var treasury int64
	for i, ending := range endings {
		d := openDispute(places[i])
		ending.play(d)
		ended := d.view("case/" + d.caseID)
		require.True(t, ended.Settled, ending.name)
		assert.Equal(t, ending.status, ended.Status, ending.name)

		if status := d.view("post/" + d.post).Status; status == "visible" || status == "hidden" {
			d.do(d.author, d.Forum.Msg("DeletePost", d.post, ""))
		}
		for account, want := range map[*chain.Account]int64{&d.author: ending.author, &d.flagger: ending.flagger, &d.moderator: ending.moderator} {
			d.leave(*account)
			assert.Equal(t, want, d.gain[account.Name], "%s: %s", ending.name, account.Name)
			treasury -= want
		}
		assert.Equal(t, treasury, d.funds(), "%s: what the forum holds", ending.name)
		assert.Equal(t, treasury, d.view("user/"+c.Moderation.Address().String()).Credit, "%s: the DAO's credit", ending.name)
	}

	d := &dispute{town: places[0], gain: map[string]int64{}}
	spend := c.Moderation.Call(t, c.Lead, "ProposeSpend", d.owner.String(), strconv.FormatInt(treasury, 10)).Value()
	c.Must(t, c.Lead, c.Moderation.Msg("Vote", spend, "yes", ""), c.Moderation.Msg("Execute", "1", spend))
	d.leave(d.owner)
	assert.Equal(t, treasury, d.gain[d.owner.Name])
	assert.Zero(t, d.funds())
}
