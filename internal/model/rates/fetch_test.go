package rates_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"polis/internal/model/rates"
)

func reply(body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, body) }
}

func status(code int) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "3600")
		w.WriteHeader(code)
	}
}

func cutOff(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Length", "5000")
	_, _ = io.WriteString(w, dynamicReply[:150])
}

func TestFetchFromALocalServer(t *testing.T) {
	const fetched = "CNY 2027-03-10=12.05 2027-03-13=12.1"
	silent := func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }
	for why, test := range map[string]struct {
		answers  []http.HandlerFunc // the last one repeats
		want     string
		attempts int32
	}{
		"a good reply": {[]http.HandlerFunc{reply(dynamicReply)}, fetched, 1},
		"busy, cut, then good": {
			[]http.HandlerFunc{status(http.StatusServiceUnavailable), cutOff, reply(dynamicReply)}, fetched, 3,
		},
		"always cut": {[]http.HandlerFunc{cutOff}, "unexpected EOF", 3},
		"no answer":  {[]http.HandlerFunc{silent}, "no rates from", 0},
		"not found":  {[]http.HandlerFunc{status(http.StatusNotFound)}, "HTTP 404", 1},
		"the error reply as 200": {[]http.HandlerFunc{reply("<ValCurs>Error in " +
			"parameters</ValCurs>")}, "error reply", 1},
		"an empty range": {[]http.HandlerFunc{reply(`<ValCurs ID="R01375"/>`)}, "has no CNY rates", 1},
		"another currency": {
			[]http.HandlerFunc{reply(strings.ReplaceAll(dynamicReply, "R01375", "R01235"))}, "the reply is for USD", 1,
		},
		"an endless reply": {[]http.HandlerFunc{reply(strings.Repeat(" ", 9<<20))}, "over 8 MiB", 1},
	} {
		t.Run(why, func(t *testing.T) {
			t.Parallel()
			var attempts atomic.Int32
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				// The range starts two weeks early, to take in the rate in force on its first day.
				const query = "date_req1=01/03/2027&date_req2=20/03/2027&VAL_NM_RQ=R01375"
				if r.URL.String() != "/scripts/XML_dynamic.asp?"+query {
					t.Errorf("asked for %s", r.URL)
				}
				test.answers[min(int(attempts.Add(1)), len(test.answers))-1](w, r)
			}))
			defer server.Close()
			service := rates.Service{Address: server.URL + "/scripts/", Timeout: time.Minute}
			if test.attempts == 0 {
				service.Timeout = 50 * time.Millisecond
			}
			got := describe(service.Fetch(t.Context(), "CNY", day("2027-03-15"), day("2027-03-20")))
			if !strings.Contains(got, test.want) || (test.attempts > 0 && attempts.Load() != test.attempts) {
				t.Errorf("got %q after %d attempts", got, attempts.Load())
			}
		})
	}
}
