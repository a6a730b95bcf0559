package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// Cell is a cell's content. Every format makes its cells with the functions of this file, so that they come out alike.
type Cell struct {
	// Text is what a CSV file would hold: words, TRUE or FALSE, an error such as #DIV/0!, or a number.
	Text string
	// Formula is what a workbook's cell is worked out by, without its = sign.
	Formula string
	// Date is the day that a number is shown as, or zero.
	Date calendar.Date
	// Span is how many columns to the right are merged into the cell.
	Span int16
	// FirstLine is how many bytes of Text stood on the first of several lines, or zero.
	FirstLine int16
	// Numeric marks a workbook's number, whose Text is plain digits and a point, never rounded for show.
	Numeric bool
	// Percent marks a number shown as a percentage: its Text is 0.2 for 20%.
	Percent bool
	// Uncalculated marks a formula that was saved without its result, and that could not be worked out.
	Uncalculated bool
}

// errorValue is what Excel and Calc, in English and in Russian, show for a formula that failed.
var errorValue = lexicon.Pattern(`^(#[A-ZА-ЯЁ_/0]{3,}[!?]|#N/A|#Н/Д|#GETTING_DATA|(Err|Ошибка):\d{3})$`)

// Fault says why a cell has no value that can be used, or returns nil.
func (c Cell) Fault() lang.Value {
	switch {
	case c.Uncalculated:
		return lang.T("this formula was saved without its result; open the workbook in a spreadsheet and save it again",
			"формула сохранена без результата; откройте книгу в табличном редакторе и сохраните заново")
	case strings.ContainsAny(c.Text, "#:") && errorValue().MatchString(c.Text):
		return lang.Say("the cell shows the error {}; mend its formula, or type the value in",
			"в ячейке ошибка {}; исправьте формулу или впишите значение", lang.Raw(c.Text))
	}
	return nil
}

// Words makes a cell of text. Each format writes line breaks and runs of spaces its own way, so they become one space.
func Words(text string) Cell {
	text = strings.TrimSpace(text)
	if !strings.ContainsAny(text, "\n\r\t") && !strings.Contains(text, "  ") {
		return Cell{Text: text}
	}
	cell := Cell{Text: singleSpaced(text)}
	if end := strings.IndexAny(text, "\n\r"); end > 0 && end < math.MaxInt16 {
		cell.FirstLine = int16(len(singleSpaced(text[:end])))
	}
	return cell
}

func singleSpaced(text string) string {
	isGap := func(r rune) bool { return r == ' ' || r == '\n' || r == '\r' || r == '\t' }
	return strings.Join(strings.FieldsFunc(text, isGap), " ")
}

const trueText, falseText = "TRUE", "FALSE"

func boolean(isTrue bool) Cell {
	if isTrue {
		return Cell{Text: trueText}
	}
	return Cell{Text: falseText}
}

// shown is how a cell's format shows a number.
type shown uint8

const (
	asNumber shown = iota
	asPercent
	asDate
	asBoolean
)

// literals is the parts of a format that are printed as they stand, or that set a colour or a locale.
var literals = lexicon.Pattern(`"[^"]*"|\\.|\[[^\]]*\]|[_*].`)

// booleanFormats are how Calc saves a number that it shows as TRUE or FALSE.
var booleanFormats = []string{"BOOLEAN", `"TRUE";"TRUE";"FALSE"`, `"ИСТИНА";"ИСТИНА";"ЛОЖЬ"`}

// shownBy reads a workbook's number format: a built-in one by its id, or its own code.
func shownBy(id int, code string) shown {
	signs := strings.ToLower(literals().ReplaceAllString(code, ""))
	switch {
	case slices.Contains(booleanFormats, code):
		return asBoolean
	case strings.Contains(signs, "%"), code == "" && (id == 9 || id == 10):
		return asPercent
	case strings.ContainsAny(signs, "dy"),
		strings.Contains(signs, "mmm"),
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
			return Words(stored)
		}
		// A workbook stores binary fractions, so 1234.56 may come as 1234.5599999999999.
		cell.Text = value.Round(places).String()
		whole, _, _ = strings.Cut(cell.Text, ".")
	}
	if how == asBoolean {
		return boolean(cell.Text != "0")
	}
	if serial, err := strconv.Atoi(whole); how == asDate && err == nil && serial > 0 && serial < lastSerial {
		cell.Date = s.Day(serial)
	}
	return cell
}

// moment makes a cell of a date such as 2024-06-03 or 2024-06-03T12:00:00: the same as its serial number would make.
func (s *Sheet) moment(written string) Cell {
	date, clock, _ := strings.Cut(written, "T")
	day, err := calendar.ParseISO(date)
	if err != nil {
		return Words(written)
	}
	var sinceMidnight time.Duration
	if at, err := time.Parse(time.TimeOnly, strings.TrimSuffix(clock, "Z")); err == nil {
		sinceMidnight = at.Sub(at.Truncate(24 * time.Hour))
	}
	return s.number(inDays(sinceMidnight).Add(decimal.NewFromInt(int64(day-s.Day(0)))).String(), asDate)
}

// inDays returns a length of time as a spreadsheet counts it.
func inDays(length time.Duration) decimal.Decimal {
	return decimal.NewFromInt(int64(length)).Div(decimal.NewFromInt(int64(24 * time.Hour)))
}
