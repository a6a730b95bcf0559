package estimate

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"polis/internal/input/sheet"
)

// columns is one way to take a table: which column holds what.
type columns map[Column]int

// at returns a column, or -1.
func (c columns) at(holds Column) int {
	if column, found := c[holds]; found {
		return column
	}
	return -1
}

func (c columns) has(holds Column) bool { return c.at(holds) >= 0 }

func (c columns) put(holds Column, column int) {
	if column >= 0 {
		c[holds] = column
	}
}

// ofCosts returns the last column that costs are read from.
func (c columns) ofCosts() int { return max(c.at(total), c.at(materials), c.at(labour), c.at(price)) }

// soleKind returns materials or labour if the one column of costs is headed so.
func (c columns) soleKind() Column {
	switch {
	case c.has(total), c.has(delivery), c.has(materials) == c.has(labour):
		return unknown
	case c.has(materials) && !c.has(labourPrice):
		return materials
	case c.has(labour) && !c.has(materialsPrice):
		return labour
	}
	return unknown
}

// way is columns, with how well the headings and the rows' own arithmetic support them.
type way struct {
	columns
	score int
}

// ways returns each sensible way to take a table's columns, the best supported first.
func (t *table) ways(layout Layout) (ways []way) {
	s := t.survey()
	if named, _ := t.namedColumns(layout); len(named) > 0 {
		// The names are needed whether or not the case gives them.
		if !named.has(name) {
			named.put(name, s.nameColumn())
		}
		named.put(ordinal, s.first(ordinal))
		named.put(unit, s.first(unit))
		t.isNamed = true
		return []way{{columns: named}}
	}
	if s.nameColumn() < 0 {
		return nil
	}
	for _, column := range s.numeric {
		if score := s.scoreAsSum(column); score > 0 {
			ways = append(ways, way{s.withSum(column), score})
		}
	}
	slices.SortStableFunc(ways, func(a, b way) int { return b.score - a.score })
	if split, found := s.split(ways); found {
		// Beside a column of whole costs, that of materials is never the whole, however well it adds up.
		ways = slices.DeleteFunc(ways, func(w way) bool { return split.has(total) && s.isOfOneKind(w.ofCosts()) })
		ways = slices.Insert(ways, 0, split)
	}
	ways = append(ways, s.withoutSum(len(ways) > 0)...)
	return ways[:min(len(ways), 4)]
}

func (s *survey) isOfOneKind(column int) bool {
	return s.says(column) == materials || s.says(column) == labour
}

// common returns the columns that are the same in every way.
func (s *survey) common() columns {
	c := columns{name: s.nameColumn()}
	for _, holds := range []Column{section, ordinal, code, unit, kindOf, wear, quantity, wages, machines} {
		c.put(holds, s.first(holds))
	}
	// The leftmost column numbers the rows even under no heading.
	if !c.has(ordinal) && c[name] > 0 && s.says(0) == unknown {
		c[ordinal] = 0
	}
	return c
}

// scoreAsSum weighs a column as the one with each row's whole cost.
func (s *survey) scoreAsSum(column int) (score int) {
	heading := s.heading(column)
	_, isProduct := s.products[column]
	holds := s.says(column)
	if asideHeading.in(heading) && !finalHeading.in(heading) || holds == quantity || holds == tax ||
		s.isFactor(column) && !isProduct {
		return 0
	}
	if isProduct {
		score += 2
	}
	if isProduct && s.isFactor(column) {
		score -= 3 // a price that an index has brought up to date
	}
	if holds == total || holds == materials || holds == labour {
		score++
	}
	if score > 0 && totalHeading.in(heading) {
		score++
	}
	if score > 0 && finalHeading.in(heading) {
		score += 3
	}
	if score > 1 && earlyHeading.in(heading) {
		score--
	}
	if s.isSumOfOthers(column) {
		score += 3
	}
	return score
}

func (s *survey) isSumOfOthers(column int) bool {
	before := s.numeric[:slices.Index(s.numeric, column)]
	for i, left := range before {
		for _, right := range before[i+1:] {
			if s.says(left) != quantity && s.says(right) != quantity && !s.addsUp(column, left) &&
				!s.addsUp(column, right) &&
				s.addsUp(column, left, right) {
				return true
			}
		}
	}
	return false
}

var unitPrices = map[Column]Column{total: price, materials: materialsPrice, labour: labourPrice}

// withSum takes one column as each row's whole cost.
func (s *survey) withSum(column int) columns {
	c, holds := s.common(), total
	if kind := s.says(column); (kind == materials || kind == labour) && len(s.kindColumns()) == 1 {
		holds = kind
	}
	c[holds] = column
	if f, isProduct := s.products[column]; isProduct {
		c[quantity], c[unitPrices[holds]] = f.quantity, f.price
	} else if each := s.first(price); each >= 0 && each != column && len(s.products) == 0 {
		c[unitPrices[holds]] = each
	}
	if vat := s.first(tax); vat >= 0 {
		// Of a rate and an amount under like headings, the amount comes second.
		for s.says(vat+1) == tax {
			vat++
		}
		c[tax] = vat
	}
	return c
}

// kindColumns returns the sums and unit prices that are of just materials, labour or delivery.
func (s *survey) kindColumns() map[Column]int {
	found := map[Column]int{}
	for _, column := range s.numeric {
		f, isProduct := s.products[column]
		kind := costKind(s.heading(column))
		if kind == unknown && isProduct {
			kind = cmp.Or(costKind(s.heading(f.price)), s.kindOfSide(column))
		}
		switch holds := s.says(column); {
		case kind == unknown || holds == quantity || asideHeading.in(s.heading(column)):
		case !isProduct && (holds == materialsPrice || holds == labourPrice):
			if !s.isFactor(column) {
				found[holds] = column
			}
		case isProduct || !s.isFactor(column):
			found[kind] = column
		}
	}
	return found
}

// kindOfSide tells works from materials in two tables that stand side by side, each with its own names.
func (s *survey) kindOfSide(column int) Column {
	var kinds []Column
	own := unknown
	for at, holds := range s.holds {
		if holds != name {
			continue
		}
		kinds = append(kinds, costKind(s.heading(at)))
		if at < column {
			own = kinds[len(kinds)-1]
		}
	}
	if slices.Contains(kinds, materials) && slices.Contains(kinds, labour) {
		return own
	}
	return unknown
}

// split takes the columns of materials and labour, with the best of the whole sums if that is another column.
func (s *survey) split(whole []way) (way, bool) {
	c, kinds := s.common(), s.kindColumns()
	maps.Copy(c, kinds)
	taken := slices.Collect(maps.Values(kinds))
	if at := slices.IndexFunc(
		whole,
		func(w way) bool { return w.has(total) && !slices.Contains(taken, w.columns[total]) },
	); at >= 0 {
		c[total] = whole[at].columns[total]
		c.put(price, whole[at].at(price))
	}
	if len(kinds) == 0 || (len(kinds) == 1 && !c.has(total) && len(whole) > 0) {
		return way{}, false
	}
	for _, kind := range []Column{materials, labour} {
		if f, isProduct := s.products[c.at(kind)]; isProduct {
			c[quantity], c[unitPrices[kind]] = f.quantity, f.price
		}
	}
	if f, isProduct := s.products[c.at(materials)]; isProduct && f.quantity != c[quantity] {
		c[materialsQuantity] = f.quantity
	}
	for column, holds := range s.holds {
		if kind := s.kindOfSide(column + 1); holds == name && kind != unknown {
			c[map[Column]Column{materials: materialsName, labour: name}[kind]] = column
		}
	}
	return way{c, math.MaxInt8}, true
}

// withoutSum returns the ways that are left when no column is plainly a sum: a price times the
// quantity, or a column as it stands. The sheet's total tells them apart.
func (s *survey) withoutSum(haveBetter bool) (ways []way) {
	if len(s.products) > 0 || len(s.header) == 0 {
		return nil
	}
	for _, column := range slices.Backward(s.numeric) {
		holds := s.says(column)
		if holds == quantity || holds == tax || asideHeading.in(s.heading(column)) ||
			(holds != price && holds != total && haveBetter) {
			continue
		}
		times, plain := s.common(), s.common()
		times[price], plain[total] = column, column
		if empty := s.first(total); !slices.Contains(s.numeric, empty) {
			times.put(total, empty)
		}
		if times.has(quantity) {
			ways = append(ways, way{times, 0})
		}
		if holds != total {
			ways = append(ways, way{plain, -1})
		}
	}
	return ways
}

// named lists the columns for people.
func (t *table) named(c columns) (named []NamedColumn) {
	for _, holds := range columnWords.IDs {
		if column := c.at(Column(holds)); column >= 0 {
			heading := append(slices.Clone(t.headings), make([]string, sheet.MaxColumns)...)[column]
			named = append(named,
				NamedColumn{Column(holds), sheet.ColumnName(column), strings.Join(strings.Fields(heading), " ")})
		}
	}
	return named
}
