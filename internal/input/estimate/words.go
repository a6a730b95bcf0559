package estimate

import (
	"regexp"
	"strings"
	"sync"

	"polis/internal/value/lexicon"
)

// Column is what a column holds.
type Column string

// The values of Column.
const (
	name           Column = "name"
	section        Column = "section"
	quantity       Column = "quantity"
	price          Column = "price"
	total          Column = "total"
	materials      Column = "materials"
	labour         Column = "labour"
	delivery       Column = "delivery"
	materialsPrice Column = "materials_price"
	labourPrice    Column = "labour_price"
	wear           Column = "wear"
	tax            Column = "vat"
	// A table of materials beside one of works has a name and a quantity of its own.
	materialsName     Column = "materials_name"
	materialsQuantity Column = "materials_quantity"

	ordinal Column = "number"
	code    Column = "code" // of the norm that a position is priced by
	unit    Column = "unit"
	kindOf  Column = "kind" // says of each row whether it is materials or labour
	ignored Column = "ignored"
	unknown Column = ""
)

var columnWords = lexicon.NewWords("name|name|наименование", "section|section|раздел", "quantity|quantity|количество",
	"price|price|цена", "total|total|сумма", "materials|materials|материалы", "labour|labour|работы",
	"delivery|delivery|доставка",
	"materials_price|price of materials|цена материалов",
	"labour_price|price of labour|цена работ", "wear|wear|износ", "vat|VAT|НДС",
	"materials_name|name of materials|наименование материалов",
	"materials_quantity|quantity of materials|количество материалов")

// Words implements lexicon.Enum.
func (Column) Words() *lexicon.Words { return columnWords }

// pattern is compiled on first use, so that a claim with no estimate does not pay for it.
type pattern func() *regexp.Regexp

func words(expression string) pattern {
	return sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(strings.ReplaceAll(expression, "<end>", `($|[^а-яa-z])`))
	})
}

// in reports whether plain text has the words.
func (p pattern) in(text string) bool { return p().MatchString(text) }

// Words only break ties and name kinds; the arithmetic decides.
var (
	nameHeading = words(
		`наименован|назван|описание|^(виды?|перечень|состав) ` +
			`(работ|затрат)|^позиция|^товар|^услуг|^name|^description|^item( name| description)?$`,
	)
	sectionHeading = words(`^(раздел|помещение|комната|room|section)$|наименование помещ`)
	ordinalHeading = words(`^(№|#|n$|no\.?$|nr|п/п|пп$|n п|номер|поз\.)`)
	codeHeading    = words(`^(шифр|обоснован)|номер единичной|расценки и код`)
	unitHeading    = words(`^(ед\.? ?изм|ед\.?$|единиц|units?$|uom|unit of)`)
	kindHeading    = words(`^(тип|вид|вид затрат|категория|type|kind)$`)
	ignoredHeading = words(
		`^(примеч|коммент|notes?$|comment|remark|код|code|артикул|дата|срок)|чел\.?[- ` +
			`.]*(ч|дн)|трудо|т/з|масса|^вес|индекс$|коэффициенты$|^(попр\S* )?коэф`,
	)
	quantityHeading = words(`(^|[^а-я])(кол[- ]?во|кол\.|кол$|к-во|количество|объем|площадь|qty|quantity)`)
	wearHeading     = words(`^(%\s*|процент )?(физ\S* )?(износ|wear|depreciation)`)
	perUnitHeading  = words(`цена([^х]|$)|расценк|за (1 ?)?(ед|шт|м|кв)|единиц|ед\.|price|per unit|unit cost|rate`)
	costHeading     = words(`сумма|стоимость|ст-ть|итого|всего|amount|total|cost|^sum`)
	totalHeading    = words(`итого|всего|общая|total`)
	finalHeading    = words(`текущ|с ндс|с налогом|со скидк|с учетом (ндс|скид|налог)|к оплате|incl`)
	asideHeading    = words(
		`базис|базов|200[01]|закуп|себест|маржа|прибыл|наценк|износ|wear|margin|^(сумма ` +
			`)?скидк|discount$|выполнено с начала|остаток|оплачено`,
	)
	taxHeading = words(`^(сумма )?(ндс|налога|vat)<end>`)

	materialsWord = words(`материал|material|(^| )мат\.?$`)
	labourWord    = words(`работ|labou?r|work|услуг`)
	deliveryWord  = words(`доставк|delivery|^(перевозк|погрузк)`)

	totalLabel = words(
		`(^|[^а-я])(итого?|всего|подытог)<end>|^(сумма|общая (сумма|стоимость)|сметная стоимость|стоимость ` +
			`(работ|материалов|по)|к оплате|(sub-?|grand )?total)<end>`,
	)
	grandLabel = words(
		`по (локальной )?(смете|акту|объекту|счету|договору)|сметная стоимость|к оплате|^общ|^всего:?$|grand`,
	)
	wholeLabel    = words(`по (смете|акту|объекту)|к оплате`)
	partLabel     = words(`раздел|этап|помещени|комнат|subtotal|подытог`)
	positionLabel = words(`(итого|всего)[^.]* по (позиции|расценке)`)
	ownCostLabel  = words(`^сметная стоимость`)
	sectionLabel  = words(`^(раздел|section|этап|глава)<end>`)
	memoLabel     = words(
		`^[-(]? ?(в том числе|в т\.? ?ч|из них|вкл\S* ндс|including|incl\.|of ` +
			`which)|справочно|не облага|^без (ндс|налога)`,
	)
	paymentLabel = words(`аванс|предоплат|остаток|оплачено|к доплате|задаток|advance|deposit|balance`)
	taxLabel     = words(`(^|[^а-я])(ндс|vat)<end>|добавленную стоимость`)
	lessLabel    = words(`скидк|возврат|минус|за вычетом|discount|rebate|понижающ|снижени`)
	moreLabel    = words(
		`накладн|прибыл|непредвид|резерв|транспортн\S* (расх|затр|и ` +
			`)|заготовит|наценк|надбавк|удорожан|коэффициент|индекс|временные ` +
			`здания|налог|усн<end>|плановые|overhead|profit|contingenc|^(нр|сп)<end>`,
	)

	resourceMaterials = words(`^(м|мр|материалы|материальные ресурсы)$`)
)

func plain(text string) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(strings.ToLower(text)), " "), "ё", "е")
}

// costKind returns materials, labour or delivery if the text names exactly one of them.
func costKind(text string) Column {
	text = strings.ReplaceAll(text, "выполнено работ", "")
	switch m, l := materialsWord.in(text), labourWord.in(text); {
	case m && !l:
		return materials
	case l && !m:
		return labour
	case !m && deliveryWord.in(text):
		return delivery
	}
	return unknown
}

// sectionKind returns the kind of cost in a section such as «Материалы» or «Раздел 2. Работы».
// «Малярные работы» may well hold the paint too, so it says nothing.
func sectionKind(title string) Column {
	title = strings.Trim(sectionLabel().ReplaceAllString(title, ""), "0123456789ivx.:) ")
	if kind := costKind(title); kind == materials || !strings.Contains(title, " ") {
		return kind
	}
	return unknown
}

var headingKinds = []struct {
	words pattern
	holds Column
}{
	{sectionHeading, section}, {codeHeading, code}, {nameHeading, name}, {ordinalHeading, ordinal}, {unitHeading, unit},
	{kindHeading, kindOf}, {ignoredHeading, ignored}, {taxHeading, tax},
}

// classify returns what a plain heading says that its column holds.
func classify(heading string) Column {
	for _, known := range headingKinds {
		if known.words.in(heading) {
			return known.holds
		}
	}
	kind, perUnit := costKind(heading), perUnitHeading.in(heading)
	switch {
	case quantityHeading.in(heading):
		return quantity
	case wearHeading.in(heading) && !strings.Contains(heading, "руб"):
		return wear
	case perUnit && kind == materials:
		return materialsPrice
	case perUnit && kind == labour:
		return labourPrice
	case perUnit:
		return price
	case kind != unknown:
		return kind
	case costHeading.in(heading):
		return total
	}
	return unknown
}
