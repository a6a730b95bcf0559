package rates

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

//go:embed minimum-wage.csv
var minimumWages string

// wageFrom is a minimum wage and its first day.
type wageFrom struct {
	day    calendar.Date
	amount money.Amount
}

var wages = sync.OnceValue(func() (table []wageFrom) {
	for line := range strings.Lines(minimumWages) {
		text, figure, _ := strings.Cut(line, ",")
		if from, err := calendar.ParseISO(text); err == nil {
			amount, _ := typed.Amount(figure, money.Rouble) // the table is tested
			table = append(table, wageFrom{from, amount})
		}
	}
	return table
})

// MinimumWage returns the federal minimum monthly wage on a day, if its year is
// known. The table is from secondary sources: good for advice, never for an amount.
func MinimumWage(day calendar.Date) (wage money.Amount, known bool) {
	for _, latest := range slices.Backward(wages()) {
		if latest.day <= day {
			return latest.amount, latest.day.Year() == day.Year()
		}
	}
	return 0, false
}
