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
	receipt.Fee, err = c.gasFee(gasToOffer(receipt.Gas))
	return receipt, err
}

// gasToOffer adds to an estimate a margin for state that changes before the
// transaction runs.
func gasToOffer(estimate int64) int64 { return estimate + estimate/10 + 200_000 }

// gasFee returns what the node now asks for an amount of gas, in ugnot.
func (c *Client) gasFee(gas int64) (int64, error) {
	var price std.GasPrice
	if err := c.queryAmino("auth/gasprice", &price); err != nil || price.Gas == 0 {
		return 1, err
	}
	return gas*price.Price.Amount/price.Gas + 1, nil
}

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
