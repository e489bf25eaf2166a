package harness

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// patience is how long a test waits for something that should happen. It is
// generous because a busy machine is slow, not broken.
const patience = 10 * time.Minute

// Process is a program that a test started. It is killed when the test ends.
type Process struct {
	command *exec.Cmd
	log     string
	exited  chan struct{}
	err     error
}

// Spawn starts a command in an empty folder, unless it names its own.
func Spawn(t testing.TB, command *exec.Cmd) *Process {
	t.Helper()
	scratch := t.TempDir()
	p := &Process{command: command, log: filepath.Join(t.TempDir(), "output"), exited: make(chan struct{})}
	output, err := os.Create(p.log)
	require.NoError(t, err)
	defer output.Close()
	if command.Dir == "" {
		command.Dir = scratch
	}
	command.Stdout, command.Stderr = output, output
	require.NoError(t, command.Start())
	go func() {
		p.err = command.Wait()
		close(p.exited)
	}()
	t.Cleanup(p.Kill)
	return p
}

// Command describes a run of gnoforum, gnokey or gnoland.
func Command(t testing.TB, program string, args ...string) *exec.Cmd {
	t.Helper()
	return exec.CommandContext(context.WithoutCancel(t.Context()), Program(t, program), args...)
}

// Tool starts gnoforum.
func Tool(t testing.TB, args ...string) *Process {
	t.Helper()
	return Spawn(t, Command(t, "gnoforum", args...))
}

// PID returns the program's process id.
func (p *Process) PID() int { return p.command.Process.Pid }

// Output returns all that the program has printed so far.
func (p *Process) Output(t testing.TB) string {
	t.Helper()
	output, err := os.ReadFile(p.log)
	require.NoError(t, err)
	return string(output)
}

// Await returns the submatches of a pattern, once the program has printed it.
func (p *Process) Await(t testing.TB, pattern string) []string {
	t.Helper()
	expression := regexp.MustCompile(pattern)
	deadline := time.After(patience)
	for alive := true; alive; {
		select {
		case <-p.exited:
			alive = false
		case <-deadline:
			alive = false
		case <-time.After(10 * time.Millisecond):
		}
		if match := expression.FindStringSubmatch(p.Output(t)); match != nil {
			return match
		}
	}
	t.Fatalf("%s never printed %q:\n%s", p.command, pattern, p.Output(t))
	return nil
}

// Succeeds waits for the program to exit with 0, and returns its output.
func (p *Process) Succeeds(t testing.TB) string {
	t.Helper()
	output := p.wait(t)
	require.NoError(t, p.err, "%s\n%s", p.command, output)
	return output
}

// Fails waits for the program to exit with 1, and returns its output.
func (p *Process) Fails(t testing.TB) string {
	t.Helper()
	output := p.wait(t)
	require.Equal(t, 1, p.command.ProcessState.ExitCode(), "%s\n%s", p.command, output)
	return output
}

// Interrupt does what Ctrl-C does.
func (p *Process) Interrupt(t testing.TB) *Process {
	t.Helper()
	require.NoError(t, p.command.Process.Signal(os.Interrupt))
	return p
}

// Kill does what kill -9 does, and waits for the end.
func (p *Process) Kill() {
	_ = p.command.Process.Kill() // it may have ended already
	<-p.exited
}

func (p *Process) wait(t testing.TB) string {
	t.Helper()
	select {
	case <-p.exited:
	case <-time.After(patience):
		t.Fatalf("%s did not end:\n%s", p.command, p.Output(t))
	}
	return p.Output(t)
}

// Bash starts a script in bash, which stops at the first failure.
func Bash(t testing.TB, script string) *Process {
	t.Helper()
	return Spawn(t, exec.CommandContext(context.WithoutCancel(t.Context()), "bash", "-euo", "pipefail", "-c", strings.TrimSpace(script)))
}

// ShellBlocks returns the commands in each sh block of a page of the manual.
func ShellBlocks(page string) (blocks []string) {
	for _, match := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(page, -1) {
		blocks = append(blocks, match[1])
	}
	return blocks
}

// Eventually waits for a condition. Unlike testify's, it runs on the test's
// goroutine, so the condition can use helpers that fail the test.
func Eventually(t testing.TB, what string, condition func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !condition(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}
