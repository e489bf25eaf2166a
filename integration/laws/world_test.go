package laws

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"

	"github.com/gnoforum/gnoforum/integration/simulator"
)

const (
	hour = 3600
	day  = 24 * hour
)

// world is one line of history: a chain, and what its users did there.
type world struct {
	*stage
	site
	chain *simulator.Chain
	dice  *rand.Rand
	tally *tally

	thread, opening, reply string // ids
	focus                  string // the opening post or the reply
	writer                 person // of the focus
	revisedAt              int64  // when a call last changed its text, title or attachments
	rulers                 []person
	words                  int
	treasury               int64 // when it was last accounted for
	story                  []string

	answers   map[simulator.Query]string // since the last change
	afterCall func(*world, step)         // sees each call that is accepted
}

func newWorld(s *stage, chain *simulator.Chain) *world {
	return &world{stage: s, site: firstSite, chain: chain, dice: rand.New(rand.NewPCG(0, 0)), tally: newTally(), answers: map[simulator.Query]string{}}
}

// fork gives a world in which to try something. This one must not change while that is in use.
func (w *world) fork() *world {
	forked := *w
	forked.chain, forked.answers = w.chain.Fork(), maps.Clone(w.answers)
	forked.story, forked.rulers = slices.Clip(w.story), slices.Clip(w.rulers)
	return &forked
}

// step is one call.
type step struct {
	by              person
	realm, function string
	args            []string
}

func (s step) String() string {
	return fmt.Sprintf("%s: %s.%s%.120q", string(s.by), strings.TrimPrefix(s.realm, "gno.land/r/"), s.function, s.args)
}

var (
	refusal = regexp.MustCompile(`^(forum|dao): [^\n]+$`)

	revising    = []string{"EditPost", "EditThreadTitle", "Attach", "SetAttachmentArchived", "DeleteAttachment"}
	takingDown  = []string{"ModeratePost", "ModerateThread", "DeletePost", "DeleteThread", "ModerateAuthor"}
	reconfigure = []string{"SetSetting", "SetLead", "SetDeputy", "SetSeat", "Freeze", "Import", "Execute"}
)

// take makes a call with the coins that the help page asks for it. One that is
// accepted takes a second, so that times give the order of events.
func (w *world) take(s step) (result string, refused error) {
	if *firstRelease && !w.has(s.realm, s.function) {
		return "", fmt.Errorf("the first release has no %s", s.function)
	}
	w.tally.calls++
	got, err := w.chain.Call(vm.NewMsgCall(s.by.address(), simulator.Coins(w.price(s)), s.realm, s.function, s.args))
	if err != nil {
		w.expect(refusal.MatchString(err.Error()), "a call fails without a refusal", "%s: %.600v", s, err)
		return "", err
	}
	w.tally.accepted++
	result, _, _ = strings.Cut(strings.TrimPrefix(got.Result, "("), " ")
	w.story = append(w.story, strings.TrimSuffix(s.String()+" = "+result, " = "))
	if slices.Contains(revising, s.function) && w.aimsAtFocus(s) {
		w.revisedAt = w.chain.Now
	}
	if slices.Contains(takingDown, s.function) || s.function == "Vote" && s.realm == w.seat(dao) {
		w.rulers = append(w.rulers, s.by)
	}
	w.chain.Now++
	w.forget(slices.Contains(reconfigure, s.function))
	if w.afterCall != nil {
		w.afterCall(w, s)
	}
	return result, nil
}

func (w *world) aimsAtFocus(s step) bool {
	for i, parameter := range w.signatures[s.realm][s.function] {
		switch parameter.Name {
		case "postID":
			return s.args[i] == w.focus
		case "threadID":
			return s.args[i] == w.thread && w.focus == w.opening
		}
	}
	return false
}

func (w *world) price(s step) int64 {
	if s.realm != w.forum {
		return 0
	}
	setting := func(key string) int64 { return number(w.help().Settings[key]) }
	switch s.function {
	case "CreateThread", "CreatePoll", "Repost":
		return setting("thread_deposit") + setting("post_deposit")
	case "CreatePost":
		return setting("post_deposit")
	case "FlagPost":
		return setting("flag_deposit")
	case "Appeal":
		return setting("appeal_deposit")
	case "Stake":
		return usualStake
	case "Tip":
		return 1000
	}
	return 0
}

// forget drops the answers that may be out of date. Few calls change the help page, which most need.
func (w *world) forget(helpToo bool) {
	maps.DeleteFunc(w.answers, func(q simulator.Query, _ string) bool { return helpToo || q.Argument != "help" })
}

func (w *world) wait(seconds int64) {
	if seconds > 0 {
		w.chain.Now += seconds
		w.story = append(w.story, fmt.Sprintf("(%.2f days pass)", float64(seconds)/day))
		w.forget(false)
	}
}

func (w *world) waitUntil(time int64) { w.wait(time - w.chain.Now) }

// call is a call of the forum.
func (w *world) call(by person, function string, args ...string) (string, error) {
	return w.take(step{by, w.forum, function, args})
}

// try reports whether the forum accepts a call.
func (w *world) try(by person, function string, args ...string) bool {
	_, refused := w.call(by, function, args...)
	return refused == nil
}

func (w *world) must(by person, function string, args ...string) string {
	return w.mustAt(w.forum, by, function, args...)
}

func (w *world) mustAt(realm string, by person, function string, args ...string) string {
	s := step{by, realm, function, args}
	result, refused := w.take(s)
	w.expect(refused == nil, function+" is refused", "%s: %v", s, refused)
	return result
}

// word is a text that nothing else has, so that any page can be searched for it.
func (w *world) word(kind string) string {
	w.words++
	return kind + text(w.words) + "x"
}

// violation is a broken promise. It ends its history, as a panic.
type violation struct {
	kind, detail string
	story        []string
}

func (v *violation) String() string {
	return withNames(fmt.Sprintf("%s: %s\n\t%s", v.kind, v.detail, strings.Join(v.story, "\n\t")))
}

func (w *world) expect(holds bool, otherwise, format string, args ...any) {
	if !holds {
		panic(&violation{otherwise, fmt.Sprintf(format, args...), w.story})
	}
}

// require is for what a script needs in order to go on.
func (w *world) require(holds bool, what string) {
	w.expect(holds, "the script cannot go on", "it needs that %s", what)
}

func attempt(script func()) (broken *violation) {
	defer func() {
		if thrown := recover(); thrown != nil {
			var ours bool
			if broken, ours = thrown.(*violation); !ours {
				panic(thrown)
			}
		}
	}()
	script()
	return nil
}

func (w *world) chance(percent int) bool { return w.dice.IntN(100) < percent }

func pick[T any](w *world, options ...T) T { return options[w.dice.IntN(len(options))] }

func shuffled[T any](w *world, items []T) []T {
	items = slices.Clone(items)
	w.dice.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items
}

func filter[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}

func text[N int | int64](n N) string { return strconv.FormatInt(int64(n), 10) }

// number is 0 for what is not one.
func number(digits string) int64 {
	n, _ := strconv.ParseInt(digits, 10, 64)
	return n
}
