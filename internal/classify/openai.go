package classify

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/openai/openai-go/v3"
	"github.com/openai/openai-go/v3/option"

	"github.com/gnoforum/gnoforum/internal/throttle"
)

// rememberedPieces bounds the memory of verdicts.
const rememberedPieces = 10_000

// OpenAI labels a text that the OpenAI moderation API flags as sexual or
// violent. It is not safe for concurrent use.
type OpenAI struct {
	service openai.ModerationService
	key     string

	// A long text that a rate limit interrupts goes on where it stopped.
	judged map[[sha256.Size]byte]Verdict
}

// NewOpenAI returns a classifier that asks the API under a base URL. It tries
// each text once: trying again is up to the caller.
func NewOpenAI(baseURL, key string, timeout time.Duration) (*OpenAI, error) {
	parsed, err := url.Parse(baseURL)
	if err != nil || parsed.Host == "" || parsed.Scheme != "https" && parsed.Scheme != "http" {
		return nil, errors.New("the moderation API's URL must start with https:// or http://")
	}
	// Unlike openai.NewClient, the bare service takes no settings from the environment.
	service := openai.NewModerationService(
		option.WithBaseURL(baseURL),
		option.WithAPIKey(key),
		option.WithRequestTimeout(timeout),
		option.WithMaxRetries(0),
	)
	return &OpenAI{service: service, key: key, judged: map[[sha256.Size]byte]Verdict{}}, nil
}

// Classify asks about one piece of the text at a time, until one is flagged.
func (o *OpenAI) Classify(ctx context.Context, text string) (verdict Verdict, err error) {
	if len(o.judged) >= rememberedPieces {
		clear(o.judged)
	}
	for _, piece := range pieces(text) {
		digest := sha256.Sum256([]byte(piece))
		var known bool
		if verdict, known = o.judged[digest]; !known {
			if verdict, err = o.ask(ctx, piece); err != nil {
				return Verdict{}, err
			}
			o.judged[digest] = verdict
		}
		if verdict.NSFW {
			break
		}
	}
	return verdict, nil
}

// ask fails on any reply that is not a whole verdict.
func (o *OpenAI) ask(ctx context.Context, text string) (Verdict, error) {
	var response *http.Response
	reply, err := o.service.New(ctx, openai.ModerationNewParams{
		Input: openai.ModerationNewParamsInputUnion{OfString: openai.String(text)},
		Model: openai.ModerationModelOmniModerationLatest,
	}, option.WithResponseInto(&response))
	if err != nil && response != nil && response.StatusCode >= http.StatusBadRequest {
		return Verdict{}, o.refusal(response, err)
	}
	if err != nil {
		return Verdict{}, fmt.Errorf("no usable answer from the moderation API: %s", o.withoutKey(err.Error()))
	}
	if reply == nil || len(reply.Results) == 0 || !reply.Results[0].JSON.Flagged.Valid() || !reply.Results[0].JSON.Categories.Valid() {
		return Verdict{}, errors.New("the moderation API's reply holds no verdict")
	}

	result := reply.Results[0]
	var found []string
	for _, category := range []struct {
		name    string
		applies bool
	}{
		{"sexual", result.Categories.Sexual},
		{"sexual/minors", result.Categories.SexualMinors},
		{"violence", result.Categories.Violence},
		{"violence/graphic", result.Categories.ViolenceGraphic},
	} {
		if category.applies {
			found = append(found, category.name)
		}
	}
	if !result.Flagged || len(found) == 0 {
		return Verdict{}, nil
	}
	return Verdict{NSFW: true, Reason: "automatic: " + strings.Join(found, ", ")}, nil
}

// refusal names the error's code and leaves out its message, which may quote
// part of the key or of the text.
func (o *OpenAI) refusal(response *http.Response, err error) error {
	status := response.StatusCode
	text := fmt.Sprintf("the moderation API answered %d %s", status, http.StatusText(status))
	var detail *openai.Error
	if errors.As(err, &detail) && cmp.Or(detail.Code, detail.Type) != "" {
		text += fmt.Sprintf(" (%.80s)", o.withoutKey(cmp.Or(detail.Code, detail.Type)))
	}
	wait := throttle.Asked(response.Header)
	ofAnyText := []int{http.StatusUnauthorized, http.StatusForbidden, http.StatusNotFound, http.StatusTooManyRequests, http.StatusServiceUnavailable}
	if wait > 0 || slices.Contains(ofAnyText, status) {
		return &Unavailable{Cause: errors.New(text), Wait: wait}
	}
	return errors.New(text)
}

func (o *OpenAI) withoutKey(text string) string { return strings.ReplaceAll(text, o.key, "[key]") }
