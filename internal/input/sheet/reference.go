package sheet

import (
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"polis/internal/value/lexicon"
)

var (
	// formulaWord is a piece of a formula between its signs: a text in quotes, a number, a reference, a name, or
	// a function with its opening bracket.
	formulaWord = lexicon.Pattern(`"[^"]*"|(?:'[^']*'|[\pL\pN_.$:!#\[\]\\])+\(?`)
	corner      = lexicon.Pattern(`^(\$?)([A-Za-z]{0,3})(\$?)(\d{0,7})$`)
)

// parseArea reads A1, $A$1:B5, the whole columns A:B or the whole rows 1:5.
func parseArea(written string) (area, bool) {
	from, to, isRange := strings.Cut(written, ":")
	if !isRange {
		to = from
	}
	top, left, validFrom := parseCorner(from)
	bottom, right, validTo := parseCorner(to)
	switch {
	case !validFrom || !validTo || (top == 0) != (bottom == 0) || (left == 0) != (right == 0):
		return area{}, false
	case isRange && top == 0:
		top, bottom = 1, excelize.TotalRows
	case isRange && left == 0:
		left, right = 1, excelize.MaxColumns
	}
	whole := area{min(top, bottom), min(left, right) - 1, max(top, bottom), max(left, right) - 1}
	return whole, top > 0 && left > 0
}

// parseCorner returns a row and a column, both counted from 1, or 0 for one that is not written.
func parseCorner(written string) (row, column int, valid bool) {
	match := corner().FindStringSubmatch(written)
	if match == nil {
		return 0, 0, false
	}
	row, _ = strconv.Atoi(match[4])
	if column, err := excelize.ColumnNameToNumber(match[2]); err == nil {
		return row, column, true
	}
	return row, 0, match[2] == "" && row > 0
}

// cutSheet splits a reference into the name of its sheet, if it has one, and the rest.
func cutSheet(reference string) (sheet, cells string) {
	at := strings.LastIndex(reference, "!")
	return reference[:at+1], reference[at+1:]
}

// shifted returns a formula as it reads when copied so many rows down and columns to the right.
func shifted(formula string, down, right int) string {
	return formulaWord().ReplaceAllStringFunc(formula, func(word string) string {
		sheet, cells := cutSheet(word)
		if _, isReference := parseArea(cells); !isReference {
			return word
		}
		corners := strings.Split(cells, ":")
		for i, written := range corners {
			match := corner().FindStringSubmatch(written)
			row, column, _ := parseCorner(written)
			if match[1] == "" && column > 0 {
				match[2] = ColumnName(column - 1 + right)
			}
			if rowFixed := match[3] != "" || column == 0 && match[1] != ""; !rowFixed && row > 0 {
				match[4] = strconv.Itoa(row + down)
			}
			corners[i] = strings.Join(match[1:], "")
		}
		return sheet + strings.Join(corners, ":")
	})
}
