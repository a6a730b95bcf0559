package estimate

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// figure is a cell read as a number.
type figure = optional.Value[money.Number]

var (
	// A space beside the decimal mark, a mark with nothing after it, and a dash before the kopecks.
	spacedMark   = words(`\s*([.,])\s*`)
	dashedKopeck = words(`^(\d[\d ]*)[-=](\d\d)$`)
	currencyMark = words(`(?i)\s*(₽|р|руб|рубл[а-я]+|rub|\$|€|usd|eur)\.?$|^[$€]\s*`)
)

func blank(cell sheet.Cell) bool {
	return strings.Trim(cell.Text, "-–— ") == "" && !cell.Uncalculated
}

// figureIn reads a number as contractors type it. A comma before three digits is
// taken as decimal, as in Russian, unless thousands says that this table groups with commas.
func figureIn(cell sheet.Cell, thousands bool) figure {
	text := strings.ReplaceAll(cell.Text, lang.NoBreak, " ")
	if cell.Date != 0 || len(text) > 40 || !strings.ContainsAny(text, "0123456789") {
		return figure{}
	}
	if !cell.Numeric {
		text = currencyMark().ReplaceAllString(text, "")
		text = strings.TrimRight(spacedMark().ReplaceAllString(text, "$1"), ".,")
		text = dashedKopeck().ReplaceAllString(strings.Replace(text, "- ", "-", 1), "$1.$2")
	}
	if thousands {
		text = strings.ReplaceAll(text, ",", "")
	} else if strings.Count(text, ",") == 1 && !strings.Contains(text, ".") {
		text = strings.Replace(text, ",", ".", 1)
	}
	number, err := typed.Number(text)
	return figure{Value: number, Set: err == nil}
}

var (
	groupedByCommas = words(`^-?\$?\d{1,3}(,\d{3})+(\.\d+)?$`)
	decimalComma    = words(`\d,(\d{1,2}|\d{4,})$|^0,`)
	threeDecimals   = words(`^[1-9]\d{0,2}[,.]\d{3}$`)
)

// groupsByCommas reports rows whose figures prove that their commas mark thousands.
func groupsByCommas(rows []sheet.Row) (proved bool) {
	for _, row := range rows {
		for _, cell := range row.Cells {
			switch {
			case !strings.Contains(cell.Text, ",") || len(cell.Text) > 20:
			case decimalComma.in(cell.Text):
				return false
			case groupedByCommas.in(cell.Text) && !threeDecimals.in(cell.Text):
				proved = true
			}
		}
	}
	return proved
}

var (
	monthNames = []string{"янв", "фев", "мар", "апр", "ма", "июн", "июл", "авг", "сен", "окт", "ноя", "дек"}
	dayOfMonth = words(`^(\d{1,2})[.\- ]([а-я]{3})[а-я.]*$`)
)

// undoDate returns the quantity that a spreadsheet turned into a date: 1.5 for the first of May.
func undoDate(cell sheet.Cell) figure {
	day, month := 0, 0
	if match := dayOfMonth().FindStringSubmatch(plain(cell.Text)); match != nil {
		day, _ = strconv.Atoi(match[1]) // the pattern admits only digits
		month = 1 + slices.IndexFunc(monthNames, func(name string) bool { return strings.HasPrefix(match[2], name) })
	} else if date, err := typed.Date(cell.Text); cell.Date != 0 || err == nil {
		when := cmp.Or(cell.Date, date).Time()
		day, month = when.Day(), int(when.Month())
	}
	number, err := typed.Number(fmt.Sprintf("%d.%d", day, month))
	return figure{Value: number, Set: err == nil && month > 0}
}

var largestFigure = money.Whole(1_000_000_000_000)

// multiplies reports whether quantity × price is a sum, as far as a rounded price can show.
func multiplies(count, each, sum money.Number) bool {
	product := count.Times(each)
	if product.Abs().Compare(largestFigure) >= 0 {
		return false
	}
	slack := count.Abs().Times(money.Fixed(5, 3)).Plus(money.Fixed(5, 1))
	difference := product.Minus(sum).Abs()
	return difference.Compare(slack) <= 0 && difference.Compare(sum.Abs().Shift(-2)) <= 0
}
