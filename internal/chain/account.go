package chain

import (
	"crypto/sha256"
	"fmt"

	"github.com/gnolang/gno/gno.land/pkg/gnoclient"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/crypto/bip39"
	"github.com/gnolang/gno/tm2/pkg/crypto/keys"
)

// Account is a key that can sign.
type Account struct {
	Name    string
	Address crypto.Address
	signer  gnoclient.SignerFromKeybase
	pubKey  crypto.PubKey
}

// String returns the account's address, as a function's argument takes it.
func (a Account) String() string { return a.Address.String() }

// OpenAccount finds a key by name or address. The password is asked for only
// once the key is known to exist, and is checked at once.
func OpenAccount(keybase keys.Keybase, name string, password func() (string, error)) (Account, error) {
	info, err := keybase.GetByNameOrAddress(name)
	if err != nil {
		return Account{}, fmt.Errorf("no key %q: %w", name, err)
	}
	secret, err := password()
	if err != nil {
		return Account{}, fmt.Errorf("reading the password of key %q: %w", name, err)
	}
	if info.GetType() == keys.TypeLocal {
		if _, _, err := keybase.Sign(name, secret, nil); err != nil {
			return Account{}, fmt.Errorf("unlocking key %q: %w", name, err)
		}
	}
	return newAccount(keybase, info, secret), nil
}

// DevAccount puts in the keybase, with no password, the key that follows from
// a name. Anyone can derive it: it is for local chains only.
func DevAccount(keybase keys.Keybase, name string) (Account, error) {
	entropy := sha256.Sum256([]byte("gnoforum development key " + name))
	mnemonic, err := bip39.NewMnemonic(entropy[:])
	if err != nil {
		return Account{}, err
	}
	info, err := keybase.CreateAccount(name, mnemonic, "", "", 0, 0)
	if err != nil {
		return Account{}, fmt.Errorf("creating key %q: %w", name, err)
	}
	return newAccount(keybase, info, ""), nil
}

func newAccount(keybase keys.Keybase, info keys.Info, password string) Account {
	return Account{
		Name:    info.GetName(),
		Address: info.GetAddress(),
		pubKey:  info.GetPubKey(),
		signer:  gnoclient.SignerFromKeybase{Keybase: keybase, Account: info.GetName(), Password: password},
	}
}
