package integration

import (
	"os"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/std"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

func TestAHostileRealmGetsNothing(t *testing.T) {
	w := newTown(t, harness.Start(t, harness.Options{WithoutDAOs: true}))
	source, err := os.ReadFile("testdata/intruder.gno")
	require.NoError(t, err)
	intruder, _ := w.Publish(t, "gno.land/r/test/intruder", map[string]string{"intruder.gno": string(source)})
	w.Must(t, w.Lead, w.Forum.Msg("SetSetting", "post_deposit", "100"), w.Forum.Msg("SetSetting", "propose_score", "1"))
	post := w.Must(t, w.author, w.Forum.Msg("CreatePost", w.thread, "0", "Text").Paying(100)).Value()
	w.Forum.Call(t, w.owner, "ModeratePost", post, "Why")

	state := func() string { return w.Forum.Eval(t, `Export("", "")`) }
	before := state()
	for attack, refusal := range map[string]string{
		"post with coins that stay here": "takes exactly 100ugnot, but got 0ugnot",
		"stake coins that stay here":     "Stake got no coins",
		"tip coins that stay here":       "Tip got no coins",
		"act as the signer":              "ranks as guest",
		"flag from a minted address":     "is for signing accounts",
		"react from a minted address":    "is for signing accounts",
		"register a minted address":      "under its own address",
		"seat itself":                    "it takes the lead rank",
		"enact":                          "it takes the DAO rank",
		"link":                           "it takes the DAO rank",
		"docket":                         "it takes the DAO rank",
		"spend":                          "it takes the DAO rank",
		"import":                         "does not belong",
	} {
		// The lead signs, as it would if it were tricked into calling the realm.
		_, err := w.Call(w.Lead, intruder.Msg("Attack", attack).Paying(100))
		assert.ErrorContains(t, err, refusal, attack)
	}
	for _, attack := range []string{"end another's proposal", "forecast another's proposal", "run the rules itself"} {
		w.Must(t, w.Lead, intruder.Msg("Attack", attack))
	}

	// A script keeps the coins sent with it, so they pay no deposit.
	script := "package main\nimport forum \"" + w.Forum.Path + "\"\nfunc main(cur realm) { forum.CreatePost(cross(cur), 1, 0, \"Text\") }"
	_, err = w.Send(w.author, vm.NewMsgRun(w.author.Address, chain.Ugnot(100), []*std.MemFile{{Name: "main.gno", Body: script}}))
	assert.ErrorContains(t, err, "but got 0ugnot")
	assert.Equal(t, before, state())

	// Even in the DAO's seat, it cannot write while the forum is calling it.
	w.Forum.Call(t, w.Lead, "SetSeat", "dao", intruder.Path)
	assert.Contains(t, w.Forum.Refused(t, w.owner, "FlagPost", "1", "Why"), "wrote to the forum while the forum was calling it")
	assert.Contains(t, intruder.Refused(t, w.Lead, "Attack", "spend"), "the DAO has 0ugnot")
	assert.EqualValues(t, 100, w.funds())
}
