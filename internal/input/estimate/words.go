package estimate

import (
	"regexp"
	"strings"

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
	// A state form shows how much of each cost is wages, and how much is machines.
	wages    Column = "wages"
	machines Column = "machines"
	ignored  Column = "ignored"
	unknown  Column = ""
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
	return lexicon.Pattern(strings.ReplaceAll(expression, "<end>", `($|[^а-яa-z])`))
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
			`.]*(ч|дн)|трудо|т/з|индекс$|коэффициенты$|^(попр\S* )?коэф`,
	)
	// A weight is left aside, while an area or a time may be what a price is for. Neither is ever a cost.
	weightHeading   = words(`масса|(^| )вес<end>|нетто|брутто|weight|(^|[ (])(кг|kg|тонн)<end>`)
	measureHeading  = words(`(^|[ (])(час|часы|часов|м2|м3|hours|area|volume)<end>`)
	moneyHeading    = words(`цена|стоимость|ст-ть|сумма|руб|₽|расценк|ставка|price|cost|amount|rate`)
	wagesHeading    = words(`оплат[аы] труда|з/п|зарплат|заработн|озп`)
	machinesHeading = words(`(эксп|эк\.).*маш|(^| )эм<end>`)
	goodsHeading    = words(`^(наименование )?(товар(ы|а|ов)?|номенклатура|продукци[яи]|тмц)$`)
	quantityHeading = words(`(^|[^а-я])(кол[- ]?во|кол\.|кол$|к-во|количество|объем|площадь|qty|quantity)`)
	wearHeading     = words(`^(%\s*|процент )?(физ\S* )?(износ|wear|depreciation)`)
	perUnitHeading  = words(`цена([^х]|$)|расценк|за (1 ?)?(ед|шт|м|кв)|единиц|ед\.|price|per unit|unit cost|rate`)
	costHeading     = words(`сумма|стоимость|ст-ть|итого|всего|к оплате|amount|total|cost|^sum`)
	totalHeading    = words(`итого|всего|общая|total`)
	finalHeading    = words(`текущ|с ндс|с налогом|со скидк|с учетом (ндс|скид|налог)|к оплате|incl`)
	asideHeading    = words(
		`базис|базов|200[01]|закуп|себест|маржа|прибыл|наценк|износ|wear|margin|^(сумма ` +
			`)?скидк|discount$|выполнено с начала|остаток|оплачено`,
	)
	earlyHeading = words(`(без|до) (учета )?(скидк|ндс|налог)`)
	taxHeading   = words(`^(сумма )?(ндс|налога|vat)<end>`)

	materialsWord = words(`материал|material|(^| )мат\.?$`)
	labourWord    = words(`работ|labou?r|work|услуг`)
	deliveryWord  = words(`доставк|delivery|^(перевозк|погрузк)`)

	totalLabel = words(
		`(^|[^а-я])(итого?|всего|подытог)<end>|^(сумма|общая (сумма|стоимость)|сметная стоимость|стоимость ` +
			`(работ|материалов|по)|к оплате|(sub-?|grand )?total)<end>`,
	)
	grandLabel = words(
		`по (локальной )?(смете|акту|объекту|счету|договору)|сметная стоимость|к оплате|^общ|^всего:?$|grand|` +
			`^всего наименований`,
	)
	// chargeTotalLabel adds up a tax or a discount, and lumpLabel may be an item whose rows are not listed.
	chargeTotalLabel = words(`^(сумма|итого|всего|total) (ндс|налога|скидк[аи]|vat|tax|discount)<end>`)
	lumpLabel        = words(`^(общая )?(стоимость|сумма|итого|всего) (за |по |на )?(\S+ )?(работ|материал)`)
	factorLabel      = words(`коэф|индекс`)
	wholeLabel       = words(`по (смете|акту|объекту)|к оплате`)
	partLabel        = words(`раздел|этап|помещени|комнат|subtotal|подытог`)
	positionLabel    = words(`(итого|всего)[^.]* по (позиции|расценке)`)
	ownCostLabel     = words(`^сметная стоимость`)
	sectionLabel     = words(`^(раздел|section|этап|глава)<end>`)
	memoLabel        = words(
		`^[-(]? ?(в том числе|в т\.? ?ч|из них|вкл\S* ндс|including|incl\.|of ` +
			`which)|справочно|не облага|^без (ндс|налога)`,
	)
	paymentLabel = words(`аванс|предоплат|остаток|оплачено|к доплате|задаток|advance|deposit|balance`)
	taxLabel     = words(`(^|[^а-я])(ндс|vat)<end>|добавленную стоимость`)
	lessLabel    = words(`скидк|возврат|минус|за вычетом|discount|rebate|понижа|понижен|снижени`)
	moreLabel    = words(
		`накладн|прибыл|непредвид|резерв|транспортн\S* (расх|затр|и ` +
			`)|заготовит|наценк|надбавк|удорожан|коэффициент|индекс|временные ` +
			`здания|налог|усн<end>|плановые|overhead|profit|contingenc|^(нр|сп)<end>`,
	)

	invoiceTitle = words(
		`^(счет[ -](на оплату|фактура|оферта|договор|заказ|№)|(товарн\S+ |расходная )?(накладная|чек)|` +
			`универсальный передаточный|заказ (клиента|покупателя)|invoice)`,
	)
	resourceMaterials = words(`^(м|мр|материалы|материальные ресурсы)$`)
)

func plain(text string) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(strings.ToLower(text)), " "), "ё", "е")
}

var brokenWord = words(`([а-я]{2})- ?(риал|ство|чество|мость|ниц|ние|вание|ация|рени|мер|рядк)`)

// plainHeading also mends a word that a narrow column has broken with a hyphen.
func plainHeading(text string) string {
	if !strings.Contains(text, "-") {
		return plain(text)
	}
	return brokenWord().ReplaceAllString(plain(text), "$1$2")
}

// costKind returns materials, labour or delivery if the text names exactly one of them.
func costKind(text string) Column {
	text = strings.ReplaceAll(text, "выполнено работ", "")
	switch m, l := materialsWord.in(text), labourWord.in(text); {
	case l && strings.Contains(text, "товар"): // an invoice's «Товары (работы, услуги)»
	case m && !l:
		return materials
	case l && !m:
		return labour
	case !m && deliveryWord.in(text):
		return delivery
	}
	return unknown
}

// kindNamed is costKind for a row or a title.
func kindNamed(text string) Kind { return Kind(costKind(text)) }

var aboutMaterials = words(`(^| )(без|не|с|из|включая) |заказчик`)

// sectionKind returns the kind of cost in a section such as «Материалы» or «Раздел 2. Работы».
// «Малярные работы» may well hold the paint too, and «Ремонт без материалов» holds none, so they say nothing.
func sectionKind(title string) Kind {
	title = strings.Trim(sectionLabel().ReplaceAllString(title, ""), "0123456789ivx.:) ")
	kind := kindNamed(title)
	if kind == Materials && !aboutMaterials.in(strings.ReplaceAll(title, "с ндс", "")) ||
		!strings.Contains(title, " ") {
		return kind
	}
	return ""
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
	case weightHeading.in(heading) && !moneyHeading.in(heading) && !quantityHeading.in(heading):
		return ignored
	case quantityHeading.in(heading), measureHeading.in(heading) && !moneyHeading.in(heading):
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

// classifyInForm tells apart the parts of a cost that a state form shows beside its whole.
func classifyInForm(heading string, holds Column) Column {
	isWages, isMachines := wagesHeading.in(heading), machinesHeading.in(heading)
	switch {
	case !isCost(holds) && holds != unknown, !isWages && !isMachines, totalHeadingFirst.in(heading):
		return holds
	case perUnitHeading.in(heading), machinistsHeading.in(heading) && !isMachines:
		return ignored
	case isMachines:
		return machines
	}
	return wages
}

var (
	// A cell of two lines is headed by both, as «всего / оплата труда» is, and its first figure is read.
	totalHeadingFirst = words(`всего.*(оплат|з/п|зарплат|заработн)`)
	machinistsHeading = words(`мех|машинист|зпм`)
)
