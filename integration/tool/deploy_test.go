package tool

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/crypto/keys"
	"github.com/gnolang/gno/tm2/pkg/sdk/bank"
	"github.com/gnolang/gno/tm2/pkg/std"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/node"
	"github.com/gnoforum/gnoforum/internal/source"
)

// testMnemonic is the first test vector of BIP 39.
const testMnemonic = "abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon about"

func spent(t *testing.T, client *chain.Client, address crypto.Address) int64 {
	t.Helper()
	balance, err := client.Balance(address)
	require.NoError(t, err)
	return node.Funds - balance
}

// requireWorkingForum checks the seats, and that the lead can post.
func requireWorkingForum(t *testing.T, client *chain.Client, lead chain.Account, release source.Release) {
	t.Helper()
	realm := harness.Realm{Client: client, Path: release.Path(source.ForumDir)}
	require.Equal(t, release.Path(source.ModerationDir), realm.Eval(t, chain.Expr("Seat", forum.DAOSeat)))
	require.Equal(t, release.Path(source.JusticeDir), realm.Eval(t, chain.Expr("Seat", forum.CourtSeat)))
	community := realm.Call(t, lead, "CreateCommunity", "general", "General", "", "open").Value()
	thread := realm.Call(t, lead, "CreateThread", community, "Title", "Freshly deployed").Value()
	page := realm.Render(t, "thread/"+thread)
	require.Contains(t, page, "Freshly deployed")
	require.NotContains(t, page, "/r/"+source.DefaultNamespace+"/")
}

func TestDeployOnGnoland(t *testing.T) {
	t.Parallel()
	home := t.TempDir()
	keybase, err := keys.NewKeyBaseFromDir(home)
	require.NoError(t, err)
	_, err = keybase.CreateAccount("operator", testMnemonic, "", "", 0, 0)
	require.NoError(t, err)
	operator, err := chain.FindAccount(keybase, "operator")
	require.NoError(t, err)

	release := harness.Release(t, source.Options{Namespace: operator.String()})
	client := harness.StartGnoland(t, node.Genesis{Imports: release.OutsideImports(), Funded: []crypto.Address{operator.Address}})
	deploy := func(flags ...string) *harness.Process {
		return harness.Tool(t, append([]string{"deploy", "-remote", client.Remote, "-home", home, "operator"}, flags...)...)
	}

	dryRun := deploy("-dry-run")
	estimate, err := strconv.ParseFloat(dryRun.Await(t, `([\d.]+) +total`)[1], 64)
	require.NoError(t, err)
	t.Log(dryRun.Succeeds(t))
	require.Zero(t, spent(t, client, operator.Address))

	interrupted := deploy()
	interrupted.Await(t, `\[3/\d+\] sent`)
	require.Contains(t, interrupted.Interrupt(t).Fails(t), "run the same command to go on")
	require.Contains(t, deploy().Succeeds(t), "packages are on the chain already")
	total := spent(t, client, operator.Address)
	require.InEpsilon(t, estimate*1e6, total, 0.02)

	require.Contains(t, deploy().Succeeds(t), "The forum is "+release.Path(source.ForumDir))
	require.Contains(t, deploy("-import").Fails(t), "is on the chain with other code")
	require.Equal(t, total, spent(t, client, operator.Address), "with nothing left to do, nothing is spent")

	files, err := client.File(release.Path(source.ForumDir))
	require.NoError(t, err)
	require.NotContains(t, files, "_test.gno")
	requireWorkingForum(t, client, operator, release)
}

func TestDeployUnderMainnetRules(t *testing.T) {
	t.Parallel()
	approver, operator := chain.DevAccount("approver"), chain.DevAccount("operator")
	release := harness.Release(t, source.Options{Namespace: operator.String() + "/second"})
	client := harness.StartGnoland(t, node.Genesis{
		Imports:       release.OutsideImports(),
		Funded:        []crypto.Address{approver.Address, operator.Address},
		LockTransfers: true,
		Runners:       []crypto.Address{approver.Address},
		Approvers:     []crypto.Address{approver.Address},
	})
	_, err := client.Send(operator, bank.NewMsgSend(operator.Address, approver.Address, chain.Ugnot(1)))
	require.ErrorContains(t, err, "restricted")
	_, err = client.Send(operator, vm.NewMsgRun(operator.Address, nil, []*std.MemFile{{Name: "main.gno", Body: "package main\nfunc main() {}"}}))
	require.ErrorContains(t, err, "unauthorized")

	home := harness.Keybase(t, operator)
	deploy := func() *harness.Process {
		return harness.Tool(t, "deploy", "-remote", client.Remote, "-home", home, "-namespace", operator.String()+"/second", operator.Name)
	}
	first := deploy()
	first.Await(t, "You can stop now")
	first.Kill()
	submitted := spent(t, client, operator.Address)

	second := deploy()
	request := second.Await(t, `(?s)Waiting for approval.*You can stop now`)[0]
	require.Equal(t, submitted, spent(t, client, operator.Address), "parked packages are not sent again")
	parked := regexp.MustCompile(`(gno\.land/\S+) +(\w+)`).FindAllStringSubmatch(request, -1)
	require.Len(t, parked, len(release.Packages))
	for _, line := range parked {
		_, err := client.Send(approver, vm.MsgEnablePackage{Approver: approver.Address, PkgPath: line[1], PkgHash: line[2]})
		require.NoError(t, err)
	}
	second.Succeeds(t)
	requireWorkingForum(t, client, operator, release)
}

func TestDeployReportsAMissingImport(t *testing.T) {
	t.Parallel()
	operator := chain.DevAccount("operator")
	bare, err := node.Start(node.Config{Genesis: node.Genesis{Funded: []crypto.Address{operator.Address}}})
	require.NoError(t, err)
	defer func() { require.NoError(t, bare.Stop()) }()

	output := harness.Tool(t, "deploy", "-remote", bare.Remote(), "-home", harness.Keybase(t, operator), operator.Name).Fails(t)
	require.Regexp(t, `chain dev lacks .*gno.land/r/sys/users.*nothing was sent`, output)
}

func TestMistakesAreNamed(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	stranger := c.Account(t, "stranger")
	home := harness.Keybase(t, stranger, chain.DevAccount("penniless"))
	keybase, err := keys.NewKeyBaseFromDir(home)
	require.NoError(t, err)
	_, err = keybase.CreateAccount("locked", testMnemonic, "", "open sesame", 0, 0)
	require.NoError(t, err)
	terms := filepath.Join(t.TempDir(), "terms.txt")
	require.NoError(t, os.WriteFile(terms, []byte("one\ntwo, three\n"), 0o600))
	at := fmt.Sprintf(" -remote %s -home %s ", c.Remote, home)

	for _, test := range []struct{ args, stdin, want string }{
		{"depoly", "", `unknown command "depoly"`},
		{"deploy" + at, "", "missing the key's name"},
		{"deploy" + at + "stranger more", "", `unexpected argument "more"`},
		{"deploy" + at + "nobody", "", `no key "nobody"`},
		{"deploy" + at + "-home missing stranger", "", "missing holds no keys"},
		{"deploy" + at + "penniless", "", "send it coins first"},
		{"deploy" + at + "locked", "", "no terminal to ask on"},
		{"deploy" + at + "-insecure-password-stdin locked", "wrong\n", `unlocking key "locked"`},
		{"deploy" + at + "-insecure-password-stdin locked", "open sesame\r\n", "send it coins first"},
		{"deploy" + at + "-chainid test9 stranger", "", `is on chain "dev", but -chainid is "test9"`},
		{"deploy" + at + "-remote " + harness.FreeAddress(t) + " stranger", "", "no answer from the node"},
		{"deploy" + at + "-namespace My.Forum stranger", "", `namespace "My.Forum" gives the invalid path`},
		{"deploy" + at + "-namespace gnoforum stranger", "", "not by this key"},
		{"dev -rpc 26657", "", `-rpc "26657" is not an address`},
		{"watch" + at + "-terms " + terms + " stranger", "", "terms.txt: line 2: "},
		{"watch" + at + "-cursor " + terms + " stranger", "", "is not a cursor"},
		{"watch" + at + "-interval 0s stranger", "", "must be above 0"},
		{"watch" + at + "-openai-url http://127.0.0.1:1 stranger", "", "needs the API's key in $OPENAI_API_KEY"},
		{"export -remote " + c.Remote + " -realm gno.land/r/nobody/forum/v0 out", "", "has no live realm"},
		{"export -remote " + c.Remote + " -realm gno.land/r/sys/users out", "", "does not answer as a forum"},
		{"export -remote " + c.Remote + " missing/out", "", "cannot write missing/out"},
		{"import" + at + "missing.jsonl stranger", "", "missing.jsonl: no such file"},
	} {
		command := harness.Command(t, "gnoforum", strings.Fields(test.args)...)
		command.Stdin = strings.NewReader(test.stdin)
		command.Env = []string{"HOME=" + t.TempDir()}
		require.Contains(t, harness.Spawn(t, command).Fails(t), test.want)
	}

	for _, command := range []string{"dev", "deploy", "watch", "export", "import"} {
		require.Contains(t, harness.Tool(t, command, "-h").Succeeds(t), "EXAMPLE\n  gnoforum "+command)
	}
}
