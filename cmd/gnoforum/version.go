package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum/internal/backup"
)

const gnoModule = "github.com/gnolang/gno"

func newVersion() *commands.Command {
	return commands.NewCommand(commands.Metadata{
		Name:       "version",
		ShortUsage: "gnoforum version",
		ShortHelp:  "name the commit, gno's version and the export format",
		LongHelp:   "Prints what this program was built from, and the export format that it writes.",
	}, commands.NewEmptyConfig(), printVersion)
}

func printVersion(_ context.Context, args []string) error {
	if err := wantArgs(args); err != nil {
		return err
	}
	build, found := debug.ReadBuildInfo()
	if !found {
		return errors.New("this program was built without module information")
	}
	settings, gno := map[string]string{}, "unknown"
	for _, setting := range build.Settings {
		settings[setting.Key] = setting.Value
	}
	for _, module := range build.Deps {
		if module.Path == gnoModule {
			gno = cmp.Or(module.Replace, module).Version
		}
	}
	commit := cmp.Or(settings["vcs.revision"], "unknown, version "+build.Main.Version)
	if settings["vcs.modified"] == "true" {
		commit += ", with changes"
	}
	_, err := fmt.Printf("commit         %s\ngno            %s\nexport format  %d\n", commit, gno, backup.Format)
	return err
}
