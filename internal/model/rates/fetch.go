package rates

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"github.com/hashicorp/go-retryablehttp"

	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// DefaultService is the address of the Bank of Russia's XML service.
const DefaultService = "https://www.cbr.ru/scripts/"

const (
	maxReply = 8 << 20
	retries  = 2
)

// Service is the Bank's XML service, or something that answers like it.
type Service struct {
	Address string
	Timeout time.Duration // for each attempt
}

// Fetch returns a currency's rates for a range of days. A reply leaves out the
// record in force on its first day, so the request starts longestGap days earlier.
func (s Service) Fetch(ctx context.Context, currency money.Currency, from, to calendar.Date) ([]Series, error) {
	id, known := currencies().bankID[currency]
	if !known {
		return nil, lang.Say("the Bank's id for {} is not known; download its daily file and use polis rates import",
			"код Банка России для {} неизвестен; скачайте файл курсов за день и выполните polis rates import",
			lang.Raw(currency))
	}
	address, err := url.Parse(s.Address)
	if err != nil || (address.Scheme != "http" && address.Scheme != "https") || address.Host == "" {
		return nil, lang.Say("{} is not an http or https address", "{} — не адрес http или https",
			lang.Quote(s.Address))
	}
	const layout = "02/01/2006"
	address = address.JoinPath("XML_dynamic.asp")
	address.RawQuery = fmt.Sprintf("date_req1=%s&date_req2=%s&VAL_NM_RQ=%s", (from - longestGap).Time().Format(layout),
		to.Time().Format(layout), id)
	body, err := s.get(ctx, address.String())
	if err != nil {
		return nil, lang.Say("no rates from {}: {}; try later, or download the file and use polis rates import",
			"не удалось получить курсы с {}: {}; повторите позже или скачайте файл и выполните polis rates import",
			lang.Raw(address.Host), lang.Explain(err))
	}
	all, err := Parse(address.Host, body)
	switch {
	case err != nil:
		return nil, err
	case len(all) == 0:
		return nil, lang.Say("the service has no {} rates from {} to {}; check the dates",
			"у сервиса нет курсов {} с {} по {}; проверьте даты", lang.Raw(currency), from, to)
	case all[0].Currency != currency:
		return nil, lang.Say("asked for {}, but the reply is for {}", "запрошен курс {}, а получен {}",
			lang.Raw(currency), lang.Raw(all[0].Currency))
	}
	return all, nil
}

func (s Service) get(ctx context.Context, address string) ([]byte, error) {
	client := retryablehttp.NewClient()
	client.Logger, client.RetryMax, client.HTTPClient.Timeout = nil, retries, s.Timeout
	// A fixed pause: the default obeys Retry-After, which has no bound.
	client.Backoff = func(_, _ time.Duration, attempt int, _ *http.Response) time.Duration {
		return time.Duration(attempt+1) * 250 * time.Millisecond
	}
	request, err := retryablehttp.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("User-Agent", "polis")
	// The body is read inside the attempt, so that a connection cut halfway is retried too.
	var body []byte
	client.CheckRetry = func(ctx context.Context, response *http.Response, err error) (bool, error) {
		if err == nil && response.StatusCode == http.StatusOK {
			body, err = io.ReadAll(io.LimitReader(response.Body, maxReply+1))
			return err != nil && ctx.Err() == nil, err
		}
		return retryablehttp.ErrorPropagatedRetryPolicy(ctx, response, err)
	}
	response, err := client.Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	switch {
	case response.StatusCode != http.StatusOK:
		return nil, lang.Formula("HTTP {}", lang.Int(response.StatusCode))
	case len(body) > maxReply:
		return nil, lang.Say("the reply is over {} MiB", "ответ больше {} МиБ", lang.Int(maxReply>>20))
	}
	return body, nil
}
