package terminal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// Compose has the member's editor change a text, and hands the outcome to send.
// If anything fails, what they wrote stays in a file that the error names.
func Compose(ctx context.Context, initial string, send func(text string) error) error {
	editor := cmp.Or(os.Getenv("EDITOR"), os.Getenv("VISUAL"))
	if editor == "" {
		return errors.New("there is no text: give -file, pipe it in, or set $EDITOR")
	}
	draft, err := os.CreateTemp("", "gnoforum-*.md")
	if err != nil {
		return err
	}
	_, err = draft.WriteString(initial)
	if err = errors.Join(err, draft.Close()); err == nil {
		err = editAndSend(ctx, editor, draft.Name(), send)
	}
	if err != nil && !isUntouched(draft.Name(), initial) {
		return &kept{file: draft.Name(), cause: err}
	}
	_ = os.Remove(draft.Name()) // at worst a temporary file stays
	return err
}

// kept is the failure to send a text that is now only in a file. It does not
// unwrap, so that no caller puts other words in place of the file's name.
type kept struct {
	file  string
	cause error
}

func (k *kept) Error() string {
	return fmt.Sprintf("%v\nYour text is kept. To send it, add -file %s", k.cause, k.file)
}

func editAndSend(ctx context.Context, editor, file string, send func(text string) error) error {
	// $EDITOR may have arguments. Ctrl-C reaches the editor too, which may have
	// unsaved work, so it is never killed.
	command := exec.CommandContext(context.WithoutCancel(ctx), "sh", "-c", editor+` "$1"`, "sh", file)
	// Standard output is for the id, and may be captured.
	command.Stdin, command.Stdout, command.Stderr = os.Stdin, os.Stderr, os.Stderr
	if err := command.Run(); err != nil {
		return fmt.Errorf("the editor %q failed: %w", editor, err)
	}
	if ctx.Err() != nil {
		return errors.New("interrupted; nothing was sent")
	}
	text, err := ReadFile(file)
	if err != nil {
		return err
	}
	return send(text)
}

func isUntouched(file, initial string) bool {
	text, err := os.ReadFile(file)
	return err == nil && strings.TrimSpace(string(text)) == strings.TrimSpace(initial)
}
