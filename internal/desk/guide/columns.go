package guide

import (
	"strconv"
	"strings"

	"polis/internal/input/register"
	"polis/internal/output/safetext"
	"polis/internal/value/lang"
)

var columnsIntro = lang.T(
	`# A map of a register's headings, for --columns. Beside each are some of its values.
# Replace each ? with what the column holds, or with pass if it bears on no amount.
# Check each pass too: that column is carried along unread.
# To pass many at once, delete their lines and add:  "*": pass
# A column's own words:  Cause: {key: loss.peril, values: {W: water}}
# What no column gives:  constants: {product: reso-property, policy.covers.kind: finish}
`,
	`# Сопоставление заголовков реестра для --columns. Рядом с каждым — примеры значений.
# Замените каждый ? тем, что хранится в столбце, либо словом pass, если на расчёт он не влияет.
# Проверьте и столбцы с pass: они переносятся в результат, но не читаются.
# Чтобы пропустить сразу много столбцов, удалите их строки и добавьте:  "*": pass
# Свои обозначения:       Вид события: {key: loss.peril, values: {ЗВ: залив}}
# Чего нет ни в одном столбце:  constants: {product: reso-property, policy.covers.kind: отделка}
`)

// Columns returns a starting map of a register's own headings.
func Columns(headings []register.Surveyed, l lang.Lang) string {
	var text strings.Builder
	text.WriteString(columnsIntro.In(l))
	for _, h := range headings {
		meaning := string(h.Key)
		switch {
		case h.Cover != "":
			meaning = "{key: " + meaning + ", cover: " + h.Cover + "}"
		case h.IsUndecided():
			meaning = strconv.Quote(meaning)
		}
		text.WriteString("\n" + strconv.Quote(h.Heading) + ": " + meaning + samples(h.Samples, l) + "\n")
		for _, key := range h.Candidates {
			text.WriteString("#   " + string(key) + " — " + register.Heading(key).In(l) + "\n")
		}
	}
	return text.String()
}

func samples(values []string, l lang.Lang) string {
	const longest = 30
	if len(values) == 0 {
		return l.Pick("  # (empty)", "  # (пусто)")
	}
	var shown []string
	for _, value := range values {
		letters := []rune(strings.Join(strings.Fields(safetext.Clean(value)), " "))
		if len(letters) > longest {
			letters = append(letters[:longest], '…')
		}
		shown = append(shown, string(letters))
	}
	return "  # " + strings.Join(shown, " | ")
}
