//go:build browser

package browser

import (
	"fmt"
	"path/filepath"
)

// takeTour does what docs/tour.md tells, and takes its pictures.
func takeTour(v *visitor) {
	const remark = "I keep my keys on paper. Wallet apps are all a scam."
	v.tab.MustSetViewport(760, 860, 1, false)
	picture := func(name string) {
		if *screenshots != "" {
			v.tab.MustEval(`() => scrollTo(0, 0)`)
			v.tab.MustScreenshot(filepath.Join(*screenshots, "tour-"+name+".png"))
		}
	}
	v.open(v.dev.Page + ":thread/1")
	v.does("CreatePost", "text", remark)
	post := fmt.Sprint(v.dev.Page, ":post/", v.lastPost().ID)

	v.becomes("visitor")
	v.open(post)
	v.follow("Flag")
	v.submit("FlagPost", "reason", "Breaks rule 1")
	picture("flag")
	v.confirm()

	v.becomes("moderator")
	v.sees("Breaks rule 1")
	picture("case")
	v.does("ModeratePost", "reason", "Be kind")

	v.becomes("member")
	v.open(v.dev.Page + ":user/member/inbox")
	v.sees("Be kind")
	picture("inbox")
	v.follow("case ")
	v.does("Appeal", "statement", "It is blunt, but it is about software and not about a person.")

	v.follow("appeal ")
	v.becomes("lead")
	v.sees(remark)
	picture("court")
	v.does("Vote", "choice", "yes", "rationale", "No rule against bluntness")
	v.press("Execute")
	v.confirm()
	v.open(post)
	v.sees(remark)
}
