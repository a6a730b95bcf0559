package typed

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// Years outside this range are slips of the finger.
const firstYear, lastYear = 1900, 2199

var (
	// dateTail is a time of day or "г." after a date. The date counts as written, whatever the zone.
	dateTail = lexicon.Pattern(
		`\s*(г\.?|года)?((t|,?\s+(в\s+)?)([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d([.,]\d+)?)?` +
			`\s*(am|pm)?\s*(z|utc|мск|[+-]\d\d(:?\d\d)?)?)?$`,
	)
	monthNames = [12]string{
		"jan january янв января январь", "feb february фев февр февраля февраль", "mar march мар марта март",
		"apr april апр апреля апрель", "may мая май", "jun june июн июня июнь", "jul july июл июля июль",
		"aug august авг августа август", "sep sept september сен сент сентября сентябрь",
		"oct october окт октября октябрь", "nov november ноя нояб ноября ноябрь", "dec december дек декабря декабрь",
	}
)

// Date reads 2024-06-03, 03.06.2024 or 3 июня 2024, with or without a time.
func Date(written string) (calendar.Date, error) {
	if len(written) == len(time.DateOnly) && written[4] == '-' && written[7] == '-' { // as programs write it
		year := number(written[:4])
		if date, exists := calendar.Valid(year, time.Month(number(written[5:7])),
			number(written[8:])); exists && year >= firstYear &&
			year <= lastYear {
			return date, nil
		}
	}
	text := dateTail().ReplaceAllString(strings.Join(strings.Fields(strings.ToLower(written)), " "), "")
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" .,/-«»\"", r) })
	notADate := lang.Say("{} is not a date; write it like 2024-06-03 or 03.06.2024, with the year in full",
		"{} — не дата; пишите так: 03.06.2024 или 2024-06-03, год полностью", lang.Quote(written))
	if len(parts) != 3 {
		return 0, notADate
	}
	day, month, year := parts[0], parts[1], parts[2]
	eitherOrder := !strings.Contains(text, ".") && allDigits(month) && number(day) != number(month)
	switch {
	case len(day) == 4 && allDigits(day):
		day, year = year, day
	case !allDigits(day), eitherOrder && number(month) > 12:
		day, month = month, day
	case eitherOrder && number(day) <= 12:
		return 0, lang.Say(
			"{} is ambiguous: the day or the month may come first; write it like 2024-06-03 or 03.06.2024",
			"запись {} неоднозначна: первым может стоять и день, и месяц; пишите так: 03.06.2024 или 2024-06-03",
			lang.Quote(written),
		)
	}
	if len(year) != 4 || number(year) < firstYear || number(year) > lastYear {
		return 0, notADate
	}
	date, exists := calendar.Valid(number(year), monthNumber(month), number(day))
	if !exists {
		return 0, lang.Say("there is no such day as {}; check the day and the month",
			"даты {} не существует; проверьте день и месяц", lang.Quote(written))
	}
	return date, nil
}

// number returns 0, which no part of a date can be, for anything but a few digits.
func number(text string) int {
	if len(text) > 4 || !allDigits(text) {
		return 0
	}
	n, _ := strconv.Atoi(text)
	return n
}

func monthNumber(text string) time.Month {
	if allDigits(text) {
		return time.Month(number(text))
	}
	for i, names := range monthNames {
		if slices.Contains(strings.Fields(names), text) {
			return time.Month(i + 1)
		}
	}
	return 0
}

// Period reads a length of time such as "15 working days".
func Period(written string) (calendar.Period, error) {
	figure, name, _ := strings.Cut(strings.TrimSpace(written), " ")
	if count, err := Count(figure); err == nil {
		for unit := calendar.Days; unit <= calendar.Hours; unit++ {
			if noun := unit.Noun(); slices.Contains(
				[]string{noun.One, noun.Other, noun.RuOne, noun.RuFew, noun.RuMany},
				name,
			) {
				return calendar.Period{Count: count, Unit: unit}, nil
			}
		}
	}
	return calendar.Period{}, lang.Say(
		"{} is not a period; write it like 72 hours, 3 days, 15 working days, 6 months or 2 years",
		"{} — не срок; пишите так: 72 часа, 3 дня, 15 рабочих дней, 6 месяцев или 2 года",
		lang.Quote(written),
	)
}
