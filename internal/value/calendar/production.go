package calendar

import (
	_ "embed"
	"encoding/xml"
	"strings"
	"time"

	"polis/internal/value/lang"
)

//go:embed calendar.csv
var builtIn string

// Calendar knows the working days of whole years.
type Calendar struct {
	// years holds each known year's exceptions to Monday-Friday: true for a working day.
	years map[int]map[Date]bool
}

// BuiltIn returns the embedded production calendar. The paid non-working days
// decreed in 2020-2021 do not move Civil Code deadlines, so they count as working.
func BuiltIn() *Calendar {
	c := &Calendar{years: map[int]map[Date]bool{}}
	for line := range strings.Lines(builtIn) {
		text, kind, _ := strings.Cut(strings.TrimSpace(line), ",")
		day, err := ParseISO(text)
		if err != nil {
			continue // the header
		}
		if c.years[day.Year()] == nil {
			c.years[day.Year()] = map[Date]bool{}
		}
		c.years[day.Year()][day] = kind != "off"
	}
	return c
}

// Working reports whether a day is a working one, or that its year is unknown.
func (c *Calendar) Working(day Date) (bool, error) {
	exceptions, known := c.years[day.Year()]
	if !known {
		return false, lang.Say(
			"the production calendar for {} is not known; pass that year's xmlcalendar file with --calendar",
			"производственный календарь на {} год неизвестен; укажите файл xmlcalendar за этот год в --calendar",
			lang.Int(day.Year()))
	}
	if working, listed := exceptions[day]; listed {
		return working, nil
	}
	weekday := day.Time().Weekday()
	return weekday != time.Saturday && weekday != time.Sunday, nil
}

// AddXML adds or replaces one year from an xmlcalendar file.
func (c *Calendar) AddXML(data []byte) error {
	var file struct {
		XMLName xml.Name `xml:"calendar"`
		Year    int      `xml:"year,attr"`
		Country string   `xml:"country,attr"`
		Days    []struct {
			Date    string `xml:"d,attr"`
			Type    int    `xml:"t,attr"`
			Holiday int    `xml:"h,attr"`
		} `xml:"days>day"`
	}
	if err := xml.Unmarshal(data, &file); err != nil || file.Year < 1900 || len(file.Days) == 0 {
		return lang.Say(`not an xmlcalendar file: expected <calendar year="…"> with its days`,
			`это не файл xmlcalendar: ожидается <calendar year="…"> со списком дней`)
	}
	if file.Country != "" && file.Country != "ru" {
		return lang.Say("this is the calendar of {}, not of Russia", "это календарь страны {}, а не России",
			lang.Quote(file.Country))
	}
	const dayOff, lastType, firstDecree = 1, 3, 9
	exceptions := map[Date]bool{}
	for _, entry := range file.Days {
		parsed, err := time.Parse("01.02", entry.Date)
		day, exists := Valid(file.Year, parsed.Month(), parsed.Day())
		if err != nil || !exists || entry.Type < dayOff || entry.Type > lastType {
			return lang.Say(`day {} is not valid: expected d="MM.DD" and t of 1, 2 or 3`,
				`день {} записан неверно: ожидается d="ММ.ДД" и t от 1 до 3`, lang.Quote(entry.Date))
		}
		// A decree day stays what its weekday makes it, bar the day of the vote, which was a day off like a holiday.
		if decree := (file.Year == 2020 || file.Year == 2021) &&
			entry.Holiday >= firstDecree; !decree ||
			day == On(2020, time.July, 1) {
			exceptions[day] = entry.Type != dayOff
		}
	}
	c.years[file.Year] = exceptions
	return nil
}
