package forum

import (
	"fmt"
	"strings"
)

// Wording is a post with all that its author wrote for readers.
type Wording struct {
	Post
	Withheld string // why there are no words, even for a reader who asks
	Words    string // title, text, poll and attachments' names, a paragraph each
}

// Wording reads a post, even a hidden or labelled one. It leaves out archived attachments.
func (f Forum) Wording(id uint64) (Wording, error) {
	post, err := Read[struct {
		Wording
		ThreadID    uint64
		Attachments []struct {
			Name     string
			Archived bool
		}
	}](f.Client, f.Path, fmt.Sprintf("post/%d?nsfw=1&show=1", id))
	if err != nil || post.Withheld != "" {
		return post.Wording, err
	}

	parts := []string{post.Text}
	if post.Opening {
		thread, err := Read[struct {
			Poll *struct {
				Question string
				Options  []string
			}
		}](f.Client, f.Path, fmt.Sprintf("thread/%d?nsfw=1&show=1", post.ThreadID))
		if err != nil {
			return Wording{}, err
		}
		if parts = []string{post.ThreadTitle, post.Text}; thread.Poll != nil {
			parts = append(append(parts, thread.Poll.Question), thread.Poll.Options...)
		}
	}
	for _, attachment := range post.Attachments {
		if !attachment.Archived {
			parts = append(parts, attachment.Name)
		}
	}
	post.Words = strings.Join(parts, "\n\n")
	return post.Wording, nil
}
