//go:build browser

package browser

import (
	"flag"
	"path/filepath"
	"strings"

	"github.com/stretchr/testify/assert"
)

var screenshots = flag.String("screenshots", "", "a folder in which to keep the screenshots")

// photograph opens the main pages at two widths, where none may scroll sideways.
func photograph(v *visitor) {
	for device, size := range map[string][2]int{"desktop": {1100, 900}, "phone": {390, 1100}} {
		v.tab.MustSetViewport(size[0], size[1], 1, device == "phone")
		for _, route := range []string{"c", "c/general", "thread/1", "thread/6", "thread/7", "post/2", "flags", "case/5", "log", "stats", "user/member", "help"} {
			v.open(v.dev.Page + ":" + route)
			assert.LessOrEqual(v.t, v.tab.MustEval(`() => document.documentElement.scrollWidth`).Int(), size[0], "%s on a %s", route, device)
			if *screenshots != "" {
				v.tab.MustScreenshot(filepath.Join(*screenshots, device+"-"+strings.ReplaceAll(route, "/", "-")+".png"))
			}
		}
	}
}
