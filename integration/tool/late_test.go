package tool

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/source"
)

// Each run is killed while a batch is on its way, and that batch reaches the
// node at another step of the next run.
func TestABatchThatLandsLateIsTakenOnce(t *testing.T) {
	t.Parallel()
	c := harness.StartFirstRelease(t, harness.Options{WithoutDAOs: true})
	file := withAccounts(c.Forum.Export(t), 1500)
	closed := source.Options{AwaitImport: true, WithoutDAOs: true}

	closed.Namespace = "first"
	first := c.DeployFirstRelease(t, c.Lead, closed).Forum
	closed.Namespace = "today"
	for _, into := range []harness.Realm{first, c.Deploy(t, c.Lead, closed).Forum} {
		var late *harness.Exchange
		for _, landsBefore := range []string{"", "auth/accounts", ".app/simulate", "broadcast_tx"} {
			var landed atomic.Bool
			landed.Store(late == nil)
			held, earlier := make(chan *harness.Exchange, 1), late
			proxy := harness.NewProxy(t, c.Remote, func(x *harness.Exchange) {
				switch {
				case !landed.Load() && strings.Contains(x.Method+x.Path, landsBefore):
					before := indexOf(t, into).Imported
					earlier.Forward()
					harness.Eventually(t, "the late batch has landed", func() bool { return indexOf(t, into).Imported > before })
					landed.Store(true)
				case x.IsBroadcast() && indexOf(t, into).Imported > 0:
					select {
					case held <- x:
					default:
					}
					harness.DropRequest(x)
				}
				harness.Pass(x)
			})
			run := into.Import(t, c.Lead, file, "-remote", proxy.URL)
			harness.Eventually(t, "a batch is held", func() bool { return len(held) > 0 })
			run.Kill()
			require.True(t, landed.Load(), landsBefore)
			late = <-held
		}
		late.Forward()
		require.Contains(t, into.Import(t, c.Lead, file).Succeeds(t), "is open, with all 1502 records")
		require.Equal(t, 1504, indexOf(t, into).Imported)
	}
}

// withAccounts adds records that have no sequence of ids to give a repeat away.
func withAccounts(empty []string, count int) string {
	records := slices.Clone(empty[1 : len(empty)-1])
	for i := range count {
		records = append(records, fmt.Sprintf(`{"section":"accounts","address":%q,"strikes":1}`, crypto.AddressFromPreimage(fmt.Append(nil, i))))
	}
	body := strings.Join(records, "\n") + "\n"
	return fmt.Sprintf("%s\n%s"+`{"section":"end","records":%d,"digest":"%x"}`, empty[0], body, len(records), sha256.Sum256([]byte(body)))
}
