package chain

import (
	"fmt"

	"github.com/gnolang/gno/gno.land/pkg/gnoland/ugnot"
	"github.com/gnolang/gno/tm2/pkg/std"
)

// Ugnot returns an amount as coins.
func Ugnot(amount int64) std.Coins { return std.NewCoins(std.NewCoin(ugnot.Denom, amount)) }

// GNOT writes an amount of ugnot in GNOT, for people.
func GNOT(amount int64) string { return fmt.Sprintf("%.3f", float64(amount)/1e6) }

// Price returns the receipt of a transaction on another chain with the fee
// and deposit that this one would take.
func (c *Client) Price(receipt Receipt) (Receipt, error) {
	perByte, err := c.VMCharge("storage_price")
	if err != nil {
		return receipt, err
	}
	receipt.Deposit = receipt.Bytes * perByte
	receipt.Fee, err = c.feeFor(receipt.Gas)
	return receipt, err
}

// gasToOffer adds to an estimate a margin for state that changes before the
// transaction runs.
func (c *Client) gasToOffer(estimate int64) int64 { return min(withMargin(estimate), c.BlockGas) }

func withMargin(gas int64) int64 { return gas + gas/10 + 200_000 }

// feeFor returns the ugnot to offer for a transaction that is estimated to use
// an amount of gas. The chain keeps all of it.
func (c *Client) feeFor(estimate int64) (int64, error) {
	price, err := c.gasPrice()
	return feeAt(withHeadroom(price), withMargin(estimate)).GasFee.Amount, err
}

// withHeadroom returns a price that still holds after a full block. That raises
// it by a few percent and at least 1 ugnot, which doubles the lowest price.
func withHeadroom(price std.GasPrice) std.GasPrice {
	price.Price.Amount += max(1, price.Price.Amount/10)
	return price
}

func (c *Client) gasPrice() (price std.GasPrice, err error) {
	err = c.queryAmino("auth/gasprice", &price)
	return price, err
}

func feeAt(price std.GasPrice, gas int64) std.Fee {
	if price.Gas == 0 { // the chain sets no price
		return newFee(gas, 1)
	}
	return newFee(gas, gas*price.Price.Amount/price.Gas+1)
}

func newFee(gas, amount int64) std.Fee { return std.NewFee(gas, std.NewCoin(ugnot.Denom, amount)) }

// VMCharge returns a parameter of the VM that is an amount, such as
// "storage_price", in ugnot. One that is not set is 0.
func (c *Client) VMCharge(name string) (int64, error) {
	var amount string
	if err := c.queryAmino("params/vm:p:"+name, &amount); err != nil {
		return 0, err
	}
	coins, err := std.ParseCoins(amount)
	return coins.AmountOf(ugnot.Denom), err
}
