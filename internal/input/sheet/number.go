package sheet

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
)

// shown is how a cell's format shows a number.
type shown uint8

const (
	asNumber shown = iota
	asPercent
	asDate
)

// literals is the parts of a format that are printed as they stand, or that set a colour or a locale.
var literals = pattern(`"[^"]*"|\\.|\[[^\]]*\]|[_*].`)

// shownBy reads a workbook's number format: a built-in one by its id, or its own code.
func shownBy(id int, code string) shown {
	code = strings.ToLower(literals().ReplaceAllString(code, ""))
	switch {
	case strings.Contains(code, "%"), code == "" && (id == 9 || id == 10):
		return asPercent
	case strings.ContainsAny(code, "dy"),
		strings.Contains(code, "mmm"),
		code == "" && (id >= 14 && id <= 17 || id == 22):
		return asDate
	}
	return asNumber
}

// number makes a cell of a stored number. Text that is not one stays text.
func (s *Sheet) number(stored string, how shown) Cell {
	const longest, places, lastSerial = 30, 8, 2_958_465
	cell := Cell{Text: stored, Numeric: true, Percent: how == asPercent}
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(stored, "-"), ".")
	if whole == "" || len(fraction) > places || strings.Trim(whole+fraction, "0123456789") != "" ||
		strings.HasSuffix(fraction, "0") {
		value, err := decimal.NewFromString(stored[:min(len(stored), longest+1)])
		if err != nil || len(stored) > longest || value.Exponent() > longest || value.Exponent() < -2*longest {
			return Cell{Text: stored}
		}
		// A workbook stores binary fractions, so 1234.56 may come as 1234.5599999999999.
		cell.Text = value.Round(places).String()
		whole, _, _ = strings.Cut(cell.Text, ".")
	}
	if serial, err := strconv.Atoi(whole); how == asDate && err == nil && serial > 0 && serial < lastSerial {
		cell.Date = s.Day(serial)
	}
	return cell
}
