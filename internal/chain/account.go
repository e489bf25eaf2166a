package chain

import (
	"crypto/sha256"
	"fmt"

	"github.com/gnolang/gno/gno.land/pkg/gnoclient"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/crypto/bip39"
	"github.com/gnolang/gno/tm2/pkg/crypto/keys"
	"github.com/zondax/hid"
)

// Account is a key that can sign.
type Account struct {
	Name    string
	Address crypto.Address // who realms see, and who pays: for a session key, its master

	key     keys.Info
	signer  gnoclient.SignerFromKeybase
	journal string
}

// WithJournal returns the account with a folder in which to note each
// transaction until its outcome is known. Sending the same messages again, even
// from another run, then finishes that transaction instead of making a second.
func (a Account) WithJournal(folder string) Account {
	a.journal = folder
	return a
}

// For returns the account as a session key of a master, for whom it then acts.
func (a Account) For(master crypto.Address) Account {
	a.Address, a.signer.Master = master, master
	return a
}

// IsSession says whether the key signs for another account.
func (a Account) IsSession() bool { return !a.signer.Master.IsZero() }

// PubKey returns the key's own public key, which a session is created for.
func (a Account) PubKey() crypto.PubKey { return a.key.GetPubKey() }

// String returns the account's address, as a function's argument takes it.
func (a Account) String() string { return a.Address.String() }

// FindAccount finds a key by name or address. If it has a password, it signs
// only after Unlock.
func FindAccount(keybase keys.Keybase, name string) (Account, error) {
	info, err := keybase.GetByNameOrAddress(name)
	if err != nil {
		return Account{}, fmt.Errorf("no key %q: %w", name, err)
	}
	return newAccount(keybase, info), nil
}

// CheckCanSign fails for a key of which the keybase holds only the public part.
func (a Account) CheckCanSign() error {
	switch kind := a.key.GetType(); {
	case kind == keys.TypeMulti:
		return fmt.Errorf("key %q is a multisig, which gnoforum cannot sign for; sign by hand: %s", a.Name, byHand+", `gnokey multisign` and `gnokey broadcast`")
	case kind == keys.TypeOffline:
		return fmt.Errorf("key %q is only a public key here; sign by hand where its secret is: %s", a.Name, byHand+" and `gnokey broadcast`")
	case kind == keys.TypeLedger && !hid.Supported():
		return fmt.Errorf("key %q is on a Ledger, and this gnoforum was built without cgo, which a Ledger needs; build it with CGO_ENABLED=1, or sign with a session key and -master", a.Name)
	}
	return nil
}

const byHand = "`gnokey maketx call -broadcast=false`, `gnokey sign`"

// Unlock returns the account with its password, once that has proved right.
func (a Account) Unlock(password string) (Account, error) {
	if err := a.CheckCanSign(); err != nil {
		return Account{}, err
	}
	a.signer.Password = password
	if a.key.GetType() == keys.TypeLedger { // it has no password
		return a, nil
	}
	if _, _, err := a.signer.Keybase.Sign(a.Name, password, nil); err != nil {
		return Account{}, fmt.Errorf("unlocking key %q: %w", a.Name, err)
	}
	return a, nil
}

// DevAccount returns the key that follows from a name. Anyone can derive it:
// it is for local chains only.
func DevAccount(name string) Account {
	keybase := keys.NewInMemory()
	info, err := keybase.CreateAccount(name, devMnemonic(name), "", "", 0, 0)
	if err != nil {
		panic(err) // only for an invalid mnemonic
	}
	return newAccount(keybase, info)
}

// SaveDevAccount puts the key that follows from a name in a keybase, with no
// password. It never replaces another key.
func SaveDevAccount(keybase keys.Keybase, name string) error {
	account := DevAccount(name)
	if existing, err := keybase.GetByName(name); err == nil {
		if existing.GetAddress() != account.Address {
			return fmt.Errorf("there is another key called %q already", name)
		}
		return nil
	}
	_, err := keybase.CreateAccount(name, devMnemonic(name), "", "", 0, 0)
	return err
}

func devMnemonic(name string) string {
	entropy := sha256.Sum256([]byte("gnoforum development key " + name))
	mnemonic, err := bip39.NewMnemonic(entropy[:])
	if err != nil {
		panic(err) // only for entropy of the wrong length
	}
	return mnemonic
}

func newAccount(keybase keys.Keybase, info keys.Info) Account {
	return Account{
		Name:    info.GetName(),
		Address: info.GetAddress(),
		key:     info,
		signer:  gnoclient.SignerFromKeybase{Keybase: keybase, Account: info.GetName()},
	}
}
