package classify

import (
	"net/http"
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
	require.EqualError(t, err, "the moderation API answered 401 Unauthorized")
}
