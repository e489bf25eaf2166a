package signing

import (
	"net"
	"net/http"
	"net/url"
	"slices"
)

var proxyHeaders = []string{"Forwarded", "Via", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Real-Ip"}

// IsLoopback says whether only this machine can reach a listener.
func IsLoopback(address net.Addr) bool {
	tcp, ok := address.(*net.TCPAddr)
	return ok && tcp.IP.IsLoopback()
}

// guard stands before every request of a site that signs, since its pages hold drafts.
func guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if cause := objection(r); cause != "" {
			http.Error(w, "gnoforum: this site holds a key, so "+cause, http.StatusForbidden)
			return
		}
		// Under no-referrer, a browser gives "null" as the origin of our own forms.
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("Cross-Origin-Opener-Policy", "same-origin")
		next.ServeHTTP(w, r)
	})
}

func objection(r *http.Request) string {
	host := (&url.URL{Host: r.Host}).Hostname()
	local, _ := r.Context().Value(http.LocalAddrContextKey).(net.Addr)
	fetchSite := r.Header.Get("Sec-Fetch-Site")
	switch {
	case !IsLoopback(local) || host != "localhost" && !net.ParseIP(host).IsLoopback():
		return "it answers only as localhost or a loopback address"
	case slices.ContainsFunc(proxyHeaders, func(name string) bool { return r.Header.Get(name) != "" }):
		return "it does not answer through a proxy; serve the public with no key"
	case r.Method == http.MethodGet || r.Method == http.MethodHead:
		return ""
	case r.Header.Get("Origin") != "http://"+r.Host || fetchSite != "" && fetchSite != "same-origin":
		return "it takes forms only from its own pages"
	}
	return ""
}
