package forum

import (
	"context"
	"encoding/json"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// Read decodes the JSON of one of a realm's pages. A page that is an error is
// returned as a refusal, since it would decode into zero values.
func Read[T any](client *chain.Client, realm, path string) (T, error) {
	var value T
	var page json.RawMessage
	if err := client.JSON(realm, path, &page); err != nil {
		return value, err
	}
	var failure struct{ Error string }
	if err := json.Unmarshal(page, &failure); err == nil && failure.Error != "" {
		return value, &chain.Refusal{Message: failure.Error}
	}
	err := json.Unmarshal(page, &value)
	return value, err
}

// WithContext returns the same forum, but for giving up when the context ends.
func (f Forum) WithContext(ctx context.Context) Forum {
	f.Client = f.Client.WithContext(ctx)
	return f
}
