package laws

import (
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// An offer is a form or a link of a page, with the values that the page allows for some parameters.
type offer struct {
	function string
	values   url.Values
}

var (
	formTag  = regexp.MustCompile(`(?s)<gno-form exec="(\w+)">(.*?)</gno-form>`)
	setField = regexp.MustCompile(`<gno-select name="(\w+)" value="([^"]*)"|<gno-input name="(\w+)" placeholder="[^"]*" value="(\d+)" readonly`)
	callLink = regexp.MustCompile(`\$help&func=(\w+)([^)\s]*)`)
)

func offersOn(page string) (offers []offer) {
	for _, form := range formTag.FindAllStringSubmatch(page, -1) {
		values := url.Values{}
		for _, field := range setField.FindAllStringSubmatch(form[2], -1) {
			values.Add(field[1]+field[3], field[2]+field[4])
		}
		offers = append(offers, offer{form[1], values})
	}
	for _, link := range callLink.FindAllStringSubmatch(page, -1) {
		values, _ := url.ParseQuery(link[2])
		offers = append(offers, offer{link[1], values})
	}
	return offers
}

// typedTargets are the forms in which the reader says what to act on, so the page claims nothing.
var typedTargets = []string{
	"Redact", "MuteUser", "ModerateAuthor", "RestoreAuthor", "SetCategoryModerator", "SetStickiedThreads", "Repost",
	"Grant", "SetDeputy", "SetLead", "SetSeat", "TransferCommunity", "SetRewardShare",
}

// expectOffersKept asks that somebody can do each thing that the pages around the focus offer.
func (w *world) expectOffersKept() {
	paths := []string{"", "help", "thread/" + w.thread, "c/home/settings", "c/home/muted", "c/home/requests"}
	for _, postID := range []string{w.opening, w.reply} {
		for _, page := range []string{"", "/edit", "/moderate", "/flag"} {
			paths = append(paths, "post/"+postID+page+"?show=1")
		}
	}
	for _, categoryID := range []string{home, board, annex} {
		paths = append(paths, "category/"+categoryID+"/manage")
	}
	for _, c := range w.unsettled() {
		paths = append(paths, "case/"+string(c.ID))
	}
	tried := map[string]bool{}
	for _, path := range paths {
		for _, o := range offersOn(w.ask(w.forum, "Render", path)) {
			// One reaction is as good as another, and so is one tip.
			o.values.Del(".send")
			if o.function == "React" && o.values.Get("value") != "0" {
				o.values.Set("value", "2")
			}
			if o.values.Get("key") == "nsfw" {
				o.values.Set("value", strconv.FormatBool(o.values.Get("value") == "false"))
			}
			if key := o.function + o.values.Encode(); !tried[key] && !slices.Contains(typedTargets, o.function) {
				tried[key] = true
				w.reach("a page makes an offer")
				w.expectSomebodyCan(path, o)
			}
		}
	}
}

func (w *world) expectSomebodyCan(path string, o offer) {
	var refusals []string
	for _, who := range slices.Concat([]person{lead, w.writer}, everyone) {
		for turn := range 2 {
			trial, given := w.fork(), with{"tags": inTurn(turn, tag, "")}
			for name, values := range o.values {
				given[name] = inTurn(turn, values...)
			}
			if strings.HasPrefix(o.function, "Create") {
				trial.try(who, "Stake")
			}
			_, refused := trial.take(trial.draw(who, w.forum, o.function, given))
			// A link to a setting holds the present value, for the reader to change.
			if refused == nil || o.values.Has("key") && o.values.Get("key") != "nsfw" && strings.Contains(refused.Error(), "already") {
				return
			}
			refusals = append(refusals, refused.Error())
		}
	}
	w.expect(false, "a page offers "+o.function+", which is refused", "%s, with %v: %q", path, o.values, slices.Compact(refusals[:4]))
}
