package network

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"io"
	"log"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/sdk/bank"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/deploy"
	"github.com/gnoforum/gnoforum/internal/node"
	"github.com/gnoforum/gnoforum/internal/source"
)

// parking is a release of two small packages, bound for a chain that parks them.
type parking struct {
	deploy.Deployment
	proxy    *harness.Proxy
	direct   *chain.Client
	approver chain.Account
}

func newParking(t *testing.T, direct *chain.Client, approver chain.Account, name string, funds int64) parking {
	t.Helper()
	p := parking{proxy: harness.NewProxy(t, direct.Remote, harness.Pass), direct: direct, approver: approver}
	p.Deployment = deploy.Deployment{Client: dial(t, p.proxy.URL), From: chain.DevAccount(name), Log: log.New(io.Discard, "", 0)}
	_, err := direct.Send(approver, bank.NewMsgSend(approver.Address, p.From.Address, chain.Ugnot(funds)))
	require.NoError(t, err)
	for _, part := range []string{"first", "second"} {
		pkg, err := source.New("gno.land/r/"+name+"/"+part, map[string]string{"a.gno": "package " + part + "\nvar Text = `Some bytes`\n"})
		require.NoError(t, err)
		p.Release.Packages = append(p.Release.Packages, pkg)
	}
	return p
}

func (p parking) enableAll(t *testing.T) {
	t.Helper()
	for _, pkg := range p.Release.Packages {
		hash, err := vm.PackageContentHash(pkg.MemPackage())
		assert.NoError(t, err)
		_, err = p.direct.Send(p.approver, vm.MsgEnablePackage{Approver: p.approver.Address, PkgPath: pkg.Path, PkgHash: hash})
		assert.NoError(t, err)
	}
}

// after runs something once the nth transaction is in its block.
func (p parking) after(nth int64, do func()) {
	var broadcasts atomic.Int64
	p.proxy.Set(func(x *harness.Exchange) {
		reply := x.Forward()
		if x.IsBroadcast() && broadcasts.Add(1) == nth {
			do()
		}
		x.Reply(reply)
	})
}

func TestDeployOnAChainThatParks(t *testing.T) {
	t.Parallel()
	approver := chain.DevAccount("approver")
	running, err := node.Start(node.Config{Genesis: node.Genesis{Funded: []crypto.Address{approver.Address}, Approvers: []crypto.Address{approver.Address}}})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, running.Stop()) })
	direct := dial(t, running.Remote())

	t.Run("an approver that gave up sees the packages again", func(t *testing.T) {
		p := newParking(t, direct, approver, "forgotten", harness.AccountFunds)
		p.after(4, func() { p.enableAll(t) })
		steps, err := p.Run(t.Context())
		require.NoError(t, err)
		require.Len(t, steps, 4)
	})

	t.Run("it ends with the chain's reason, and resumes", func(t *testing.T) {
		p := newParking(t, direct, approver, "ignored", harness.AccountFunds)
		_, err := p.Run(t.Context())
		require.ErrorContains(t, err, "ignored/first was not enabled in 0s (the chain says: "+vm.ReasonAwaitingApprover)
		p.enableAll(t)
		_, err = p.Run(t.Context())
		require.NoError(t, err)
		require.EqualValues(t, 4, transactions(t, direct, p.From))
	})

	t.Run("it waits through an outage longer than its patience", func(t *testing.T) {
		p := newParking(t, direct, approver, "patient", harness.AccountFunds)
		p.Wait, p.Client.Patience = time.Hour, 4*time.Second
		p.Log.SetOutput(onLine{
			"Waiting for approval": func() { p.proxy.Set(harness.DropRequest) },
			"still waiting for":    func() { p.enableAll(t); p.proxy.Set(harness.Pass) },
		})
		steps, err := p.Run(t.Context())
		require.NoError(t, err)
		require.Len(t, steps, 2)
	})

	t.Run("a rejection is named", func(t *testing.T) {
		p := newParking(t, direct, approver, "rejected", harness.AccountFunds)
		p.after(2, func() {
			_, err := direct.Send(approver, vm.MsgRejectPackage{Sender: approver.Address, PkgPath: p.Release.Packages[0].Path})
			assert.NoError(t, err)
		})
		_, err := p.Run(t.Context())
		require.ErrorContains(t, err, "rejected/first was rejected")
	})

	t.Run("it stops at the first package if nobody can approve", func(t *testing.T) {
		p := newParking(t, direct, approver, "hopeless", harness.AccountFunds)
		meta := fmt.Appendf(nil, `{"status":"inert","creator":%q,"reason":%q}`, p.From, vm.ReasonNoApprovers)
		p.after(1, func() {
			p.proxy.Set(rewriting(`"Data": "[^"]*"`, `"Data": "`+base64.StdEncoding.EncodeToString(meta)+`"`))
		})
		_, err := p.Run(t.Context())
		require.ErrorContains(t, err, vm.ReasonNoApprovers)
		require.EqualValues(t, 1, transactions(t, direct, p.From))
	})

	t.Run("the balance must cover the deposits, of parked packages too", func(t *testing.T) {
		p := newParking(t, direct, approver, "poor", 100_000)
		require.Regexp(t, `takes about [\d.]+ GNOT more.*has 0.100; send it more; nothing was sent`, p.CheckFunds(t.Context()))
		_, err := p.Run(t.Context())
		require.ErrorContains(t, err, "was not enabled", "the chain itself asks for fees only")
		require.ErrorContains(t, p.CheckFunds(t.Context()), "deposits included")

		steps, err := p.Estimate(t.Context())
		require.NoError(t, err)
		_, err = direct.Send(approver, bank.NewMsgSend(approver.Address, p.From.Address, chain.Ugnot(steps[0].Cost()+steps[1].Cost())))
		require.NoError(t, err)
		require.NoError(t, p.CheckFunds(t.Context()))
		p.enableAll(t)
	})
}

// onLine is a log that acts on what is written to it.
type onLine map[string]func()

func (o onLine) Write(line []byte) (int, error) {
	for words, do := range o {
		if bytes.Contains(line, []byte(words)) {
			do()
		}
	}
	return len(line), nil
}
