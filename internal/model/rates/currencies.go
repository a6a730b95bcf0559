package rates

import (
	_ "embed"
	"strings"
	"sync"

	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

// currencyTable lists the code, the Bank's id and the Russian names of each currency that the Bank quotes.
//
//go:embed currencies.csv
var currencyTable string

type currencyIndex struct {
	byName map[string]money.Currency
	bankID map[money.Currency]string
}

var currencies = sync.OnceValue(func() currencyIndex {
	index := currencyIndex{map[string]money.Currency{}, map[money.Currency]string{}}
	for line := range strings.Lines(currencyTable) {
		cells := strings.Split(strings.TrimSpace(line), ",")
		index.bankID[money.Currency(cells[0])] = cells[1]
		for _, name := range cells {
			index.byName[lexicon.Fold(name)] = money.Currency(cells[0])
		}
	}
	return index
})

// identify returns the currency that a file names by its code, its Bank id or in Russian.
func identify(name string) (money.Currency, error) {
	if currency, known := currencies().byName[lexicon.Fold(name)]; known {
		return currency, nil
	}
	if currency, err := typed.Currency(name); err == nil {
		return currency, nil
	}
	return "", lang.Say("the currency {} is not known; write its three-letter code in its place",
		"валюта {} неизвестна; впишите вместо неё трёхбуквенный код", lang.Quote(name))
}
