package classify

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/openai/openai-go/v3"
	"github.com/openai/openai-go/v3/option"
)

// OpenAI labels a text that the OpenAI moderation API flags as sexual or violent.
type OpenAI struct {
	service openai.ModerationService
	key     string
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
	return &OpenAI{service: service, key: key}, nil
}

// Classify fails on any reply that is not a whole verdict.
func (o *OpenAI) Classify(ctx context.Context, text string) (Verdict, error) {
	reply, err := o.service.New(ctx, openai.ModerationNewParams{
		Input: openai.ModerationNewParamsInputUnion{OfString: openai.String(text)},
		Model: openai.ModerationModelOmniModerationLatest,
	})
	if err != nil {
		return Verdict{}, o.withoutKey(err)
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

// withoutKey makes an error fit for a log: an API's error text may quote the key.
func (o *OpenAI) withoutKey(err error) error {
	var refusal *openai.Error
	if errors.As(err, &refusal) {
		return fmt.Errorf("the moderation API answered %d %s", refusal.StatusCode, http.StatusText(refusal.StatusCode))
	}
	return fmt.Errorf("no usable answer from the moderation API: %s", strings.ReplaceAll(err.Error(), o.key, "[key]"))
}
