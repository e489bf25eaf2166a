package throttle

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestEveryFormOfTheHeaderIsRead(t *testing.T) {
	for value, want := range map[string]time.Duration{
		"60": time.Minute, "1.5": 1500 * time.Millisecond, "1e30": time.Hour,
		"Mon, 01 Jan 2001 00:02:00 GMT": 2 * time.Minute, "Sun, 31 Dec 2000 00:00:00 GMT": 0,
		"": 0, "-5": 0, "NaN": 0, "soon": 0,
	} {
		require.Equal(t, want, Asked(http.Header{"Retry-After": {value}, "Date": {"Mon, 01 Jan 2001 00:00:00 GMT"}}), value)
	}
	require.Equal(t, 250*time.Millisecond, Asked(http.Header{"Retry-After-Ms": {"250"}}))
}

func TestAShorterWaitDoesNotOpenTheGate(t *testing.T) {
	var gate Gate
	require.Zero(t, gate.Wait())
	gate.Shut(time.Hour)
	gate.Shut(0)
	require.Greater(t, gate.Wait(), time.Minute)
}
