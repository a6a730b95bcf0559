package rates

import (
	_ "embed"
	"strings"

	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

//go:embed minimum-wage.csv
var minimumWages string

// MinimumWage returns the federal minimum monthly wage on a day, if its year is
// known. The table is from secondary sources: good for advice, never for an amount.
func MinimumWage(day calendar.Date) (wage money.Amount, known bool) {
	var latest calendar.Date
	for line := range strings.Lines(minimumWages) {
		text, figure, _ := strings.Cut(line, ",")
		if from, err := calendar.ParseISO(text); err == nil && from <= day {
			latest = from
			wage, _ = typed.Amount(figure, money.Rouble) // the table is tested
		}
	}
	return wage, latest != 0 && latest.Year() == day.Year()
}
