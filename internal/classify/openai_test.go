package classify

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/classify/openaitest"
)

func ask(t *testing.T, key string, answer http.HandlerFunc) (Verdict, error) {
	t.Helper()
	classifier, err := NewOpenAI(openaitest.Serve(t, func(string) http.HandlerFunc { return answer }), key, time.Second)
	require.NoError(t, err)
	return classifier.Classify(t.Context(), "some text")
}

func TestOpenAILabelsOnlyFlaggedSexOrViolence(t *testing.T) {
	for _, test := range []struct {
		answer http.HandlerFunc
		want   Verdict
	}{
		{openaitest.Verdict(true, "sexual"), Verdict{true, "automatic: sexual"}},
		{openaitest.Verdict(true, "sexual/minors"), Verdict{true, "automatic: sexual/minors"}},
		{openaitest.Verdict(true, "violence", "hate"), Verdict{true, "automatic: violence"}},
		{openaitest.Verdict(true, "violence/graphic", "sexual"), Verdict{true, "automatic: sexual, violence/graphic"}},
		{openaitest.Verdict(true, "hate", "illicit/violent"), Verdict{}},
		{openaitest.Verdict(false, "sexual"), Verdict{}},
		{openaitest.Verdict(false), Verdict{}},
	} {
		verdict, err := ask(t, openaitest.Key, test.answer)
		require.NoError(t, err)
		require.Equal(t, test.want, verdict)
	}
}

func TestOpenAIFailuresAreNeverAVerdictAndNeverShowTheKey(t *testing.T) {
	for _, test := range []struct {
		answer http.HandlerFunc
		want   string
	}{
		{openaitest.Failure(http.StatusTooManyRequests), "answered 429"},
		{openaitest.Failure(http.StatusInternalServerError), "answered 500"},
		{openaitest.Failure(http.StatusServiceUnavailable), "answered 503"},
		{openaitest.Silence, "deadline exceeded"},
		{openaitest.Body(""), "no usable answer"},
		{openaitest.Body("null"), "no verdict"},
		{openaitest.Body("{}"), "no verdict"},
		{openaitest.Body(`{"results":[]}`), "no verdict"},
		{openaitest.Body(`{"results":[{}]}`), "no verdict"},
		{openaitest.Body(`{"results":[{"flagged":true}]}`), "no verdict"},
	} {
		_, err := ask(t, openaitest.Key, test.answer)
		require.ErrorContains(t, err, test.want)
		require.NotContains(t, err.Error(), openaitest.Key)
	}

	_, err := ask(t, "sk-wrong", openaitest.Verdict(false))
	require.EqualError(t, err, "the moderation API answered 401 Unauthorized (invalid_api_key)")
}

func TestOpenAIPassesOnTheCodeAndTheWait(t *testing.T) {
	gateway := func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "7")
		http.Error(w, "<html>Slow down</html>", http.StatusBadGateway)
	}
	for _, test := range []struct {
		answer http.HandlerFunc
		want   string
		wait   time.Duration
	}{
		{openaitest.Coded(http.StatusTooManyRequests, "rate_limit_exceeded", "60"), "429 Too Many Requests (rate_limit_exceeded)", time.Minute},
		{openaitest.Coded(http.StatusTooManyRequests, "insufficient_quota", ""), "(insufficient_quota)", 0},
		{openaitest.Coded(http.StatusForbidden, openaitest.Key, ""), "([key])", 0},
		{gateway, "502 Bad Gateway", 7 * time.Second},
	} {
		_, err := ask(t, openaitest.Key, test.answer)
		var unavailable *Unavailable
		require.ErrorAs(t, err, &unavailable)
		require.ErrorContains(t, err, test.want)
		require.Equal(t, test.wait, unavailable.Wait)
	}
}

func TestOpenAIGetsALongTextInPiecesAndResumes(t *testing.T) {
	var text strings.Builder
	for i := 0; text.Len() < 40_000; i++ {
		fmt.Fprintf(&text, "word%d ", i)
	}
	asked := make(chan string, 100)
	classifier, err := NewOpenAI(openaitest.Serve(t, func(piece string) http.HandlerFunc {
		asked <- piece
		if len(asked)%10 == 0 {
			return openaitest.Failure(http.StatusTooManyRequests)
		}
		return openaitest.Verdict(strings.Contains(piece, "explicit"), "sexual")
	}), openaitest.Key, time.Minute)
	require.NoError(t, err)

	whole, failures := text.String()+"explicit", 0
	verdict, err := classifier.Classify(t.Context(), whole)
	for ; err != nil && failures < 5; failures++ {
		verdict, err = classifier.Classify(t.Context(), whole)
	}
	require.True(t, verdict.NSFW)
	require.Equal(t, 2, failures)
	require.Len(t, asked, len(pieces(whole))+failures)
}
