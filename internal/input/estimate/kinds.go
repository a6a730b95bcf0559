package estimate

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// Kind is what a row's cost is for. Wear comes off some kinds and not others.
type Kind string

// The values of Kind. Mixed is a row whose own columns divide it.
const (
	Materials Kind = "materials"
	Labour    Kind = "labour"
	Delivery  Kind = "delivery"
	Mixed     Kind = "mixed"
)

var kindWords = lexicon.NewWords("materials|materials|материалы", "labour|labour|работы", "delivery|delivery|доставка",
	"mixed|both|материалы и работы")

// Words implements lexicon.Enum.
func (Kind) Words() *lexicon.Words { return kindWords }

var kindsBySense = map[sense]Kind{work: Labour, goods: Materials, carriage: Delivery}

// clues is all that a row with one figure shows of its kind.
type clues struct {
	wording
	unit sense
	// stated is the kind that its own cell or its norm's code gives.
	stated Kind
	// place is that of a section or a sheet that holds nothing else, such as «Материалы».
	place Kind
	// hint is that of a heading such as «Наименование работ», which goods are often listed under too.
	hint Kind
	// inInvoice says that the table is in a seller's invoice.
	inInvoice bool
}

// ruling is a row's kind, and whether it is only the likelier one.
type ruling struct {
	kind    Kind
	inDoubt bool
}

func sure(kind Kind) ruling   { return ruling{kind: kind} }
func likely(kind Kind) ruling { return ruling{kind: kind, inDoubt: true} }

// looksLikeGoods reports a row that is counted or described as only goods are.
func (c clues) looksLikeGoods() bool { return c.unit == goods || c.isPacked || c.saysMaterials }

// decide returns a row's kind by its own clues, or no kind. amongWorks says that other rows beside it are work.
func (c clues) decide(amongWorks bool) ruling {
	switch {
	case c.stated != "":
		return sure(c.stated)
	case c.first == carriage:
		return sure(Delivery)
	case c.isBoth:
		return likely(cmp.Or(c.place, kindsBySense[c.first]))
	case c.first == work && c.inInvoice && c.hasArticle && c.unit == nothing && c.isGuessed:
		return likely(Materials)
	case c.first == work && !c.isGuessed && (c.place == Materials || c.inInvoice && c.hasArticle && c.unit == nothing):
		return likely(Labour)
	case c.first == work && (!c.isGuessed || c.place != Materials && c.hint != Materials && !c.looksLikeGoods()):
		return sure(Labour)
	case c.first == goods:
		return c.decideGoods(amongWorks)
	case c.place != "":
		return sure(c.place)
	case c.looksLikeGoods():
		return sure(Materials)
	case c.namesSurface, c.unit == work, c.first == either && c.unit == extent && !c.hasModel:
		return sure(Labour)
	case c.first == work, c.first == either && c.inInvoice && !c.hasModel:
		return likely(Materials)
	case c.hint == Materials, c.hint == Labour && (!c.hasModel || c.unit == extent):
		return sure(c.hint)
	case c.inInvoice && !c.mayBeAction && (c.hasModel || !amongWorks && c.unit != extent):
		// There are few words for work and no end of words for goods.
		return sure(Materials)
	}
	return ruling{}
}

// decideGoods takes a row that is named after a thing. A builder may well write «Ламинат» for laying it.
func (c clues) decideGoods(amongWorks bool) ruling {
	switch {
	case c.place == Materials, c.looksLikeGoods() && c.place != Labour:
		return sure(Materials)
	case c.place == Labour && !c.looksLikeGoods(), c.hint == Labour && c.unit == extent && !c.hasModel:
		return likely(Labour)
	case c.place == Labour, c.hint == Labour, c.unit == work, amongWorks && c.unit == extent && !c.hasModel:
		return likely(Materials)
	}
	return sure(Materials)
}

// company counts the rows of a section by the kind that they are sure to be.
type company struct{ materials, labour, silent int }

// decide takes a row that shows nothing itself as the rows around it, if they are many and all alike.
func (c company) decide(own clues) ruling {
	switch {
	case c.labour == 0 && c.materials > 0 && (c.materials >= 2*c.silent || own.hasModel):
		return sure(Materials)
	case c.materials == 0 && c.labour >= 2*c.silent && !own.hasModel:
		return sure(Labour)
	case own.hint == Labour && !own.hasArticle:
	case own.hasModel && (own.unit != extent || c.labour == 0), c.materials > c.labour:
		return likely(Materials)
	}
	return likely(Labour)
}

// decideKinds rules on each item that has one figure for its cost. The case's own lists come before any clue.
func decideKinds(items []*line, layout *Layout) {
	amongWorks := false
	for _, l := range items {
		l.clues.wording = known().read(l.text)
		// «Установка:» may head a list of what is fitted.
		if title := plain(l.section); title != "" && known().read(title).first == work {
			l.clues.hint = cmp.Or(l.clues.hint, Labour)
			if strings.HasPrefix(l.text, "-") {
				l.clues.wording = known().read(title + " " + l.text)
			}
		}
		amongWorks = amongWorks || l.clues.first == work
	}
	sections := map[string]company{}
	for _, l := range items {
		l.ruling = l.clues.decide(amongWorks)
		around := sections[l.section]
		switch l.ruling {
		case sure(Materials):
			around.materials++
		case sure(Labour):
			around.labour++
		case ruling{}:
			around.silent++
		}
		sections[l.section] = around
	}
	for _, l := range items {
		switch {
		case within(layout.Materials, l.Number):
			l.costs, l.undivided, l.ruling = Costs{}, l.amount(), sure(Materials)
		case within(layout.Labour, l.Number):
			l.costs, l.undivided, l.ruling = Costs{}, l.amount(), sure(Labour)
		case l.undivided == 0:
			l.ruling = ruling{}
		case l.ruling.kind == "":
			l.ruling = sections[l.section].decide(l.clues)
			// A name as short as «м2» is no name, so the row may be anything.
			l.ruling.inDoubt = l.ruling.inDoubt || utf8.RuneCountInString(l.text) <= 2
		}
	}
}

// checkLists refuses a list of rows that would change nothing, or that the other list contradicts.
func (l *Layout) checkLists(e *Estimate) error {
	var mistakes problem.List
	for _, span := range slices.Concat(l.Materials, l.Labour) {
		if !e.hasItemIn(span) {
			mistakes.Add(problem.Problem{Code: problem.Conflict, Line: span.From, Message: lang.Say(
				"materials or labour lists row {}, where the estimate has no item; polis estimate shows the rows",
				"в materials или labour указана строка {}, где в смете нет позиции; строки показывает polis estimate",
				lang.Raw(span.String()))})
		}
	}
	for _, item := range e.Items {
		if within(l.Materials, item.Row) && within(l.Labour, item.Row) {
			mistakes.Add(problem.Problem{Code: problem.Conflict, Line: item.Row, Message: lang.T(
				"this row is listed under both materials and labour; leave it in one",
				"эта строка указана и в materials, и в labour; оставьте её в одном списке")})
			break
		}
	}
	return mistakes.Err()
}

func (e *Estimate) hasItemIn(span Span) bool {
	return slices.ContainsFunc(e.Rows,
		func(row Row) bool { return span.holds(row.Number) && (row.Role == AnItem || row.Role == Skipped) })
}

// InDoubt returns the rows that are taken as some kinds only because that is likelier, with neighbours as one span.
func (e *Estimate) InDoubt(taken ...Kind) (spans []Span) {
	for _, item := range e.Items {
		switch last := len(spans) - 1; {
		case !item.InDoubt || !slices.Contains(taken, item.Stated.Kind()):
		case last >= 0 && spans[last].To == item.Row-1:
			spans[last].To = item.Row
		default:
			spans = append(spans, Span{item.Row, item.Row})
		}
	}
	return spans
}
