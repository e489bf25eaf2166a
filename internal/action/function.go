// Package action turns what a member asks for into a call of the forum or one
// of its DAOs, and a receipt into the page that shows the result. The terminal
// and the site both go through it.
package action

import (
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

const forumRole = "forum"

// Realm is the forum, or the holder of one of its seats.
type Realm struct {
	Role string // "forum", "dao" or "court"
	Path string
}

// Function is an exported function of one of the three realms.
type Function struct {
	Realm  Realm
	Name   string
	Params []Param
	Writes bool // it takes a transaction; otherwise a query
}

// Param is a parameter, with its type as Gno writes it.
type Param struct{ Name, Type string }

// Realms returns the forum, and whichever realms hold its seats now.
func Realms(f forum.Forum) ([]Realm, error) {
	realms := []Realm{{Role: forumRole, Path: f.Path}}
	for _, seat := range []string{forum.DAOSeat, forum.CourtSeat} {
		holder, err := f.Seat(seat)
		if err != nil {
			return nil, err
		}
		if holder != "" {
			realms = append(realms, Realm{Role: seat, Path: holder})
		}
	}
	return realms, nil
}

// RealmAt returns the realm at a path, if it is one of the three.
func RealmAt(f forum.Forum, pkgPath string) (realm Realm, ours bool, err error) {
	if pkgPath == f.Path {
		return Realm{Role: forumRole, Path: pkgPath}, true, nil
	}
	realms, err := Realms(f)
	at := slices.IndexFunc(realms, func(realm Realm) bool { return realm.Path == pkgPath })
	if at < 0 {
		return Realm{}, false, err
	}
	return realms[at], true, nil
}

// Find returns the function of a name. A name that two realms have needs its
// realm's role or name before it: "court.Vote" or "justice.Vote".
func Find(f forum.Forum, typed string) (Function, error) {
	realms, err := Realms(f)
	if err != nil {
		return Function{}, err
	}
	prefix, name, qualified := strings.Cut(typed, ".")
	if !qualified {
		name = typed
	}
	var found []Function
	for _, realm := range realms {
		if qualified && prefix != realm.Role && prefix != path.Base(path.Dir(realm.Path)) {
			continue
		}
		function, exists, err := realm.Function(f.Client, name)
		switch {
		case err != nil:
			return Function{}, err
		case exists && realm.Role == forumRole:
			return function, nil
		case exists:
			found = append(found, function)
		}
	}
	switch len(found) {
	case 0:
		return Function{}, fmt.Errorf("the forum and its DAOs have no function %q; names are spelt like CreatePost, dao.Vote or court.Vote", typed)
	case 1:
		return found[0], nil
	}
	return Function{}, fmt.Errorf("both DAOs have %[1]s; write dao.%[1]s or court.%[1]s", name)
}

// Function looks a function up on the chain.
func (r Realm) Function(client *chain.Client, name string) (function Function, exists bool, err error) {
	signatures, err := client.Functions(r.Path)
	if err != nil {
		return Function{}, false, err
	}
	for _, signature := range signatures {
		if signature.FuncName != name {
			continue
		}
		function = Function{Realm: r, Name: name}
		for i, param := range signature.Params {
			if i == 0 && strings.Contains(param.Type, "realm") {
				function.Writes = true
			} else {
				function.Params = append(function.Params, Param{Name: param.Name, Type: param.Type})
			}
		}
		return function, true, nil
	}
	return Function{}, false, nil
}

// String is the function's name and those of its parameters.
func (f Function) String() string {
	names := make([]string, len(f.Params))
	for i, param := range f.Params {
		names[i] = param.Name
	}
	return f.Name + "(" + strings.Join(names, ", ") + ")"
}

// Call describes a call that sends the given coins or, given none, the deposit
// that the forum now asks for it.
func (f Function) Call(of forum.Forum, typed []string, coins int64) (chain.Call, error) {
	args, err := f.arguments(typed)
	if err == nil && coins == 0 {
		coins, err = f.deposit(of)
	}
	return chain.Call{Realm: f.Realm.Path, Func: f.Name, Args: args, Ugnot: coins}, err
}

// Query evaluates a function that only reads.
func (f Function) Query(client *chain.Client, typed []string) ([]string, error) {
	args, err := f.arguments(typed)
	if err != nil {
		return nil, err
	}
	for i, param := range f.Params {
		if !param.IsScalar() {
			args[i] = strconv.Quote(args[i])
		}
	}
	return client.Eval(f.Realm.Path, f.Name+"("+strings.Join(args, ", ")+")")
}

func (f Function) arguments(typed []string) ([]string, error) {
	if len(typed) != len(f.Params) {
		return nil, fmt.Errorf("%s takes %d arguments, but got %d; give \"\" for one that you leave empty", f, len(f.Params), len(typed))
	}
	args := make([]string, len(typed))
	for i, param := range f.Params {
		var err error
		if args[i], err = param.read(typed[i]); err != nil {
			return nil, err
		}
	}
	return args, nil
}

// IsScalar says whether the parameter is a number or a bool.
func (p Param) IsScalar() bool {
	return p.Type == "bool" || strings.HasPrefix(strings.TrimPrefix(p.Type, "u"), "int")
}

// read names the parameter at fault, which the VM would not. Text is left as it is.
func (p Param) read(typed string) (string, error) {
	word := strings.ToLower(strings.TrimSpace(typed))
	switch {
	case !utf8.ValidString(typed):
		return "", fmt.Errorf("%s is not UTF-8 text", p.Name)
	case !p.IsScalar():
		return typed, nil
	case p.Type == "bool":
		if word != "true" && word != "false" {
			return "", fmt.Errorf("%s is %q; write true or false", p.Name, typed)
		}
		return word, nil
	}
	number, err := strconv.ParseInt(word, 10, 64)
	if err != nil || number < 0 && strings.HasPrefix(p.Type, "uint") {
		return "", fmt.Errorf("%s is %q; write a whole number, such as 7", p.Name, typed)
	}
	return strconv.FormatInt(number, 10), nil
}
