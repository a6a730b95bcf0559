package estimate

import (
	"maps"
	"math"
	"slices"

	"polis/internal/value/money"
)

// survey is what a table's cells show of its columns, whatever they are headed.
type survey struct {
	*table
	// numeric is the columns that hold figures, and letters how much text each column holds.
	numeric []int
	letters map[int]int
	// products is each column that is one column times another.
	products map[int]factors
	sample   []int
}

type factors struct{ quantity, price, rows int }

func (t *table) survey() *survey {
	const sampleRows, mostColumns = 150, 20
	s := &survey{table: t, letters: map[int]int{}, products: map[int]factors{}}
	counts := map[int]int{}
	for i, row := range t.rows {
		for column, cell := range row.Cells {
			if t.figure(i, column).Set || cell.Fault() != nil || cell.Date != 0 {
				counts[column]++
			} else {
				s.letters[column] += min(len(cell.Text), 60)
			}
		}
		if len(t.figures[i]) > 0 && len(s.sample) < sampleRows {
			s.sample = append(s.sample, i)
		}
	}
	first := s.nameColumn()
	for _, column := range slices.Sorted(maps.Keys(counts)) {
		// A form keeps its service figures to the right of its last heading.
		headed := t.heading(column) != "" || len(t.header) == 0
		beside := slices.Contains(
			[]Column{name, section, ordinal, code, unit, ignored, wear, wages, machines},
			t.says(column),
		)
		if headed && !beside && column != first && (column > first || t.says(column) != unknown) &&
			len(s.numeric) < mostColumns {
			s.numeric = append(s.numeric, column)
		}
	}
	s.findProducts()
	return s
}

// nameColumn returns the wordiest of the columns that are headed as names, or else of them all.
func (s *survey) nameColumn() int {
	best, most := -1, 0
	for _, column := range slices.Sorted(maps.Keys(s.letters)) {
		weight := s.letters[column]
		if s.says(column) == name && weight > 0 {
			weight += math.MaxInt32
		}
		// The names may have no heading, but a column to the right of the figures is remarks.
		isBeforeCosts := !slices.ContainsFunc(s.holds[:min(column, len(s.holds))], isCost)
		if weight > most && s.says(column) != ordinal && (s.heading(column) != "" || isBeforeCosts) {
			best, most = column, weight
		}
	}
	return best
}

func (s *survey) findProducts() {
	for i, left := range s.numeric {
		for _, right := range s.numeric[i+1:] {
			for _, sum := range s.numeric {
				// A sum stands to the right of its factors, unless it is headed as one.
				if sum == left || sum == right || (sum < right && s.says(sum) != total) {
					continue
				}
				found := factors{left, right, s.rowsThatMultiply(left, right, sum)}
				if s.says(right) == quantity || slices.Contains(costColumns, s.says(left)) {
					found.quantity, found.price = right, left
				}
				if s.plausible(found, sum) && s.weight(found) > s.weight(s.products[sum]) {
					s.products[sum] = found
				}
			}
		}
	}
}

// weight prefers the factors that more rows bear out, and then those that are headed so.
func (s *survey) weight(f factors) int {
	if f.rows > 0 && s.says(f.quantity) == quantity {
		return 2*f.rows + 1
	}
	return 2 * f.rows
}

func (s *survey) plausible(f factors, sum int) bool {
	priced, summed := costKind(s.heading(f.price)), costKind(s.heading(sum))
	if (priced != unknown && summed != unknown && priced != summed) ||
		(s.says(sum) == price && s.says(f.price) == total) {
		return false
	}
	return s.says(sum) != quantity && s.says(sum) != tax && s.says(f.price) != quantity &&
		!slices.Contains(costColumns, s.says(f.quantity))
}

// rowsThatMultiply counts the rows where two columns give a third; 0 unless most rows with all three do.
func (s *survey) rowsThatMultiply(left, right, sum int) int {
	const giveUpAfter = 8
	agree, differ := 0, 0
	for _, row := range s.sample {
		a, b, c := s.figure(row, left).Value, s.figure(row, right).Value, s.figure(row, sum).Value
		switch {
		case a.Sign() == 0 || b.Sign() == 0 || c.Sign() == 0:
		case multiplies(a, b, c):
			agree++
		default:
			differ++
		}
		if differ > giveUpAfter+2*agree {
			return 0
		}
	}
	if agree <= differ {
		return 0
	}
	return agree
}

// addsUp reports whether, in most rows, some columns together make another.
func (s *survey) addsUp(sum int, parts ...int) bool {
	balance := 0
	for _, row := range s.sample {
		rest := s.figure(row, sum).Value
		if rest.Sign() == 0 {
			continue
		}
		for _, part := range parts {
			rest = rest.Minus(s.figure(row, part).Value)
		}
		if rest.Abs().Compare(money.Fixed(2, 2)) <= 0 {
			balance++
		} else {
			balance--
		}
	}
	return balance > 0
}

func (s *survey) isFactor(column int) bool {
	for _, f := range s.products {
		if f.quantity == column || f.price == column {
			return true
		}
	}
	return false
}

// first returns the leftmost column that is headed so, or -1.
func (s *survey) first(holds Column) int { return slices.Index(s.holds, holds) }
