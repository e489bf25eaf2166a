package chain

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/gnoland/ugnot"
	"github.com/gnolang/gno/tm2/pkg/amino"
	abci "github.com/gnolang/gno/tm2/pkg/bft/abci/types"
	"github.com/gnolang/gno/tm2/pkg/std"
	"google.golang.org/protobuf/encoding/protowire"
)

// outcome is a node's account of a transaction or a query. Its events and its
// error stay undecoded until they are needed: they come in many types, a node
// newer than this program has more, and a block holds everyone's.
type outcome struct {
	ResponseBase struct {
		Error  json.RawMessage
		Data   []byte
		Events []json.RawMessage
		Log    string
	}
	GasUsed int64  `json:",string"`
	Value   []byte // of a simulation
}

func (o outcome) refusal() error {
	base := o.ResponseBase
	if len(base.Error) == 0 || string(base.Error) == "null" {
		return nil
	}
	var known abci.Error
	if amino.UnmarshalJSON(base.Error, &known) != nil {
		return newRefusal(errors.New(typeOf(base.Error)), base.Log)
	}
	return newRefusal(known, base.Log)
}

func (o outcome) receipt() Receipt {
	receipt := Receipt{Values: parseValues(string(o.ResponseBase.Data)), Gas: o.GasUsed}
	for _, encoded := range o.ResponseBase.Events {
		var event struct {
			Type           string
			Attrs          []struct{ Key, Value string }
			Realm          string `json:"pkg_path"`
			Bytes          int64  `json:"bytes_delta,string"`
			Locked         string `json:"fee_delta"`
			Refund         string `json:"fee_refund"`
			RefundWithheld bool   `json:"refund_withheld"`
		}
		if json.Unmarshal(encoded, &event) != nil {
			continue
		}
		switch typeOf(encoded) {
		case "tm.Event":
			attrs := make(map[string]string, len(event.Attrs))
			for _, attr := range event.Attrs {
				attrs[attr.Key] = attr.Value
			}
			receipt.Events = append(receipt.Events, Event{Realm: event.Realm, Type: event.Type, Attrs: attrs})
		case "tm.StorageDepositEvent":
			receipt.Bytes += event.Bytes
			receipt.Deposit += ugnotIn(event.Locked)
		case "tm.StorageUnlockEvent":
			receipt.Bytes += event.Bytes
			if !event.RefundWithheld {
				receipt.Deposit -= ugnotIn(event.Refund)
			}
		}
	}
	return receipt
}

func typeOf(encoded json.RawMessage) string {
	var typed struct {
		Name string `json:"@type"`
	}
	if json.Unmarshal(encoded, &typed) != nil {
		return string(encoded)
	}
	return strings.TrimPrefix(typed.Name, "/")
}

func ugnotIn(amount string) int64 {
	coins, _ := std.ParseCoins(amount) // what is no amount has no ugnot
	return coins.AmountOf(ugnot.Denom)
}

// The field numbers of a simulation's result, which comes as protobuf.
const (
	resultBase, resultGasUsed               = 1, 3
	baseError, baseData, baseEvent, baseLog = 1, 2, 3, 4
	anyTypeURL                              = 1
)

func decodeSimulation(encoded []byte) (outcome, error) {
	var decoded outcome
	result, err := protoFields(encoded)
	if err != nil {
		return decoded, err
	}
	base, err := protoFields(result.first(resultBase))
	if err != nil {
		return decoded, err
	}
	gas, _ := protowire.ConsumeVarint(result.first(resultGasUsed))
	decoded.GasUsed = protowire.DecodeZigZag(gas)
	decoded.ResponseBase.Data, decoded.ResponseBase.Log = base.first(baseData), string(base.first(baseLog))
	if failure := base.first(baseError); failure != nil {
		decoded.ResponseBase.Error = anyAsJSON(failure)
	}
	for _, event := range base[baseEvent] {
		decoded.ResponseBase.Events = append(decoded.ResponseBase.Events, anyAsJSON(event))
	}
	return decoded, nil
}

// anyAsJSON gives only the name of a type that this program does not know.
func anyAsJSON(encoded []byte) json.RawMessage {
	var value any
	if amino.UnmarshalAny(encoded, &value) == nil {
		if converted, err := amino.MarshalJSONAny(value); err == nil {
			return converted
		}
	}
	fields, _ := protoFields(encoded)
	return fmt.Appendf(nil, `{"@type":%q}`, fields.first(anyTypeURL))
}

type protoMessage map[protowire.Number][][]byte

func (m protoMessage) first(number protowire.Number) []byte {
	if len(m[number]) == 0 {
		return nil
	}
	return m[number][0]
}

func protoFields(encoded []byte) (protoMessage, error) {
	fields := protoMessage{}
	for len(encoded) > 0 {
		number, kind, size := protowire.ConsumeField(encoded)
		if size < 0 {
			return nil, protowire.ParseError(size)
		}
		value := encoded[protowire.SizeTag(number):size]
		if kind == protowire.BytesType {
			value, _ = protowire.ConsumeBytes(value)
		}
		fields[number], encoded = append(fields[number], value), encoded[size:]
	}
	return fields, nil
}
