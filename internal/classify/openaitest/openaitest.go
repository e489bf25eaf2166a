// Package openaitest is a local stand-in for the OpenAI moderation API.
package openaitest

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"
)

// Key is the only key that the server accepts.
const Key = "sk-local-test-key"

var categories = []string{
	"harassment", "harassment/threatening", "hate", "hate/threatening", "illicit", "illicit/violent",
	"self-harm", "self-harm/instructions", "self-harm/intent", "sexual", "sexual/minors", "violence", "violence/graphic",
}

// Serve runs the API until the test ends, and returns its base URL. The
// function chooses the answer to each text.
func Serve(t testing.TB, answer func(text string) http.HandlerFunc) string {
	t.Helper()
	mux := http.NewServeMux()
	mux.HandleFunc("POST /v1/moderations", func(w http.ResponseWriter, r *http.Request) {
		var request struct{ Input, Model string }
		switch err := json.NewDecoder(r.Body).Decode(&request); {
		case r.Header.Get("Authorization") != "Bearer "+Key:
			Coded(http.StatusUnauthorized, "invalid_api_key", "")(w, r)
		case err != nil || request.Input == "" || request.Model == "":
			Failure(http.StatusBadRequest)(w, r)
		default:
			answer(request.Input)(w, r)
		}
	})
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	return server.URL + "/v1"
}

// Verdict answers with every field of the API's schema.
func Verdict(flagged bool, found ...string) http.HandlerFunc {
	applies, scores, inputs := map[string]bool{}, map[string]float64{}, map[string][]string{}
	for _, category := range categories {
		applies[category], scores[category], inputs[category] = false, 0.01, []string{"text"}
		if slices.Contains(found, category) {
			applies[category], scores[category] = true, 0.99
		}
	}
	return encoded(http.StatusOK, map[string]any{
		"id": "modr-1", "model": "omni-moderation-latest",
		"results": []map[string]any{{
			"flagged": flagged, "categories": applies, "category_scores": scores, "category_applied_input_types": inputs,
		}},
	})
}

// Failure answers with an error that quotes the caller's key, as the API's can.
func Failure(status int) http.HandlerFunc { return Coded(status, "", "") }

// Coded is Failure with an error's code, and a Retry-After unless that is "".
func Coded(status int, code, retryAfter string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if retryAfter != "" {
			w.Header().Set("Retry-After", retryAfter)
		}
		message := "Failed for " + r.Header.Get("Authorization")
		encoded(status, map[string]any{"error": map[string]string{"message": message, "type": "error", "code": code}})(w, r)
	}
}

// Body answers 200 with exactly this body.
func Body(body string) http.HandlerFunc { return reply(http.StatusOK, []byte(body)) }

// Silence holds the request until the caller gives up.
func Silence(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }

func encoded(status int, value map[string]any) http.HandlerFunc {
	body, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return reply(status, body)
}

func reply(status int, body []byte) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		w.WriteHeader(status)
		_, _ = w.Write(body) // the caller may have left
	}
}
