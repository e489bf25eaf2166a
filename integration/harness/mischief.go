package harness

import (
	"math/rand/v2"
	"net/http"
	"sync"
	"time"
)

// lag is how long a proxy holds back what it delays.
const lag = 150 * time.Millisecond

// Pass is a sound network.
func Pass(x *Exchange) { x.Reply(x.Forward()) }

// DropRequest closes the connection, and the node gets nothing.
func DropRequest(*Exchange) { panic(http.ErrAbortHandler) }

// DropReply closes the connection once the node has done what was asked.
func DropReply(x *Exchange) {
	x.Forward()
	DropRequest(x)
}

// Hang lets the node do what was asked, and then says nothing.
func Hang(x *Exchange) {
	x.Forward()
	<-x.waiting.Done()
}

// Mischiefs are the ways in which a network misbehaves, by name.
var Mischiefs = []struct {
	Name string
	Do   Mischief
}{
	{"a dropped request", DropRequest},
	{"a dropped reply", DropReply},
	{"a reply that never comes", Hang},
	{"a delayed reply", func(x *Exchange) { reply := x.Forward(); time.Sleep(lag); x.Reply(reply) }},
	{"a request that arrives after its connection closed", func(x *Exchange) { time.AfterFunc(lag, func() { x.Forward() }); DropRequest(x) }},
	{"a repeated request", func(x *Exchange) { x.Forward(); Pass(x) }},
	{"a request repeated later", func(x *Exchange) { time.AfterFunc(lag, func() { x.Forward() }); Pass(x) }},
	{"a repeated reply", func(x *Exchange) {
		x.Forward()
		x.proxy.mutex.Lock()
		earlier := x.proxy.lastReply
		x.proxy.mutex.Unlock()
		x.Reply(earlier)
	}},
	{"half a reply", func(x *Exchange) { reply := x.Forward(); x.Reply(reply[:len(reply)/2]) }},
	{"a web page for a reply", func(x *Exchange) { x.Forward(); x.Reply([]byte("<html>Back soon</html>")) }},
	{"a node's error for a reply", func(x *Exchange) { x.Forward(); x.ReplyError("upstream failed") }},
	{"a 502", func(x *Exchange) { x.Forward(); x.ReplyStatus(http.StatusBadGateway, "") }},
	{"a 429", func(x *Exchange) { x.ReplyStatus(http.StatusTooManyRequests, "") }},
}

// Storm does one of Mischiefs to one query in five, and to every other
// broadcast on average. A seed gives the same choices in the same order.
func Storm(seed uint64) Mischief {
	var mutex sync.Mutex
	random := rand.New(rand.NewPCG(seed, 0))
	return func(x *Exchange) {
		mutex.Lock()
		chance, mischief := random.Float64(), Mischiefs[random.IntN(len(Mischiefs))]
		mutex.Unlock()
		if chance < 0.2 || chance < 0.5 && x.IsBroadcast() {
			mischief.Do(x)
			return
		}
		Pass(x)
	}
}

// OnBroadcast does some mischief to the first broadcasts, one each, and
// afterwards does rest to every request.
func OnBroadcast(rest Mischief, first ...Mischief) Mischief {
	var mutex sync.Mutex
	return func(x *Exchange) {
		mutex.Lock()
		do := rest
		if len(first) > 0 {
			if do = Pass; x.IsBroadcast() {
				do, first = first[0], first[1:]
			}
		}
		mutex.Unlock()
		do(x)
	}
}
