//go:build browser

package browser

import (
	"flag"
	"path/filepath"
	"strings"

	"github.com/stretchr/testify/assert"
)

var screenshots = flag.String("screenshots", "", "a folder in which to keep the screenshots")

const photographed = `forum:c forum:c/general forum:c/builders forum:c/builders/requests forum:thread/1 forum:thread/6 forum:thread/7
	forum:thread/8 forum:thread/9 forum:post/2 forum:flags forum:case/5 forum:log forum:stats forum:user/member forum:user/visitor/inbox
	forum:help forum:search?q=post moderation:pending moderation:proposal/0 moderation:members justice:proposal/0`

// photograph opens the main pages at two widths, where none may scroll sideways.
func photograph(v *visitor) {
	for device, size := range map[string][2]int{"desktop": {1100, 900}, "phone": {390, 1100}} {
		v.tab.MustSetViewport(size[0], size[1], 1, device == "phone")
		take := func(name string) {
			assert.LessOrEqual(v.t, v.tab.MustEval(`() => document.documentElement.scrollWidth`).Int(), size[0], "%s on a %s", name, device)
			if *screenshots != "" {
				v.tab.MustScreenshot(filepath.Join(*screenshots, device+"-"+name+".png"))
			}
		}
		for page := range strings.FieldsSeq(photographed) {
			realm, route, _ := strings.Cut(page, ":")
			v.open(strings.Replace(v.dev.Page, "/forum/", "/"+realm+"/", 1) + ":" + route)
			take(realm + "-" + strings.ReplaceAll(route, "/", "-"))
		}
		v.open(v.dev.Page + ":thread/1")
		v.submit("CreatePost", "text", "A reply\n\nof two paragraphs.")
		take("price")
		v.open(v.dev.Page + ":post/2/edit")
		v.submit("EditPost", "text", "Not mine to edit")
		take("refusal")
		v.open(v.dev.Page + ":post/2")
		v.press("1 GNOT")
		v.find("summary", "You are").MustClick()
		take("tip")
	}
}
