package calendar

import "polis/internal/value/lang"

// Unit is what a period is counted in.
type Unit uint8

// The units of a period.
const (
	Days Unit = iota
	WorkingDays
	Months
	Years
	Hours
)

var unitNouns = [...]lang.Noun{
	Days: {One: "day", Other: "days", RuOne: "день", RuFew: "дня", RuMany: "дней"},
	WorkingDays: {
		One:    "working day",
		Other:  "working days",
		RuOne:  "рабочий день",
		RuFew:  "рабочих дня",
		RuMany: "рабочих дней",
	},
	Months: {One: "month", Other: "months", RuOne: "месяц", RuFew: "месяца", RuMany: "месяцев"},
	Years:  {One: "year", Other: "years", RuOne: "год", RuFew: "года", RuMany: "лет"},
	Hours:  {One: "hour", Other: "hours", RuOne: "час", RuFew: "часа", RuMany: "часов"},
}

// Noun returns the unit's name.
func (u Unit) Noun() lang.Noun { return unitNouns[u] }

// Period is a length of time, such as 15 working days.
type Period struct {
	Count int
	Unit  Unit
}

// Append implements lang.Value.
func (p Period) Append(dst []byte, style lang.Style) []byte {
	return p.Unit.Noun().Count(p.Count).Append(dst, style)
}

// After returns the period's last day, counted from the day after from, with
// no regard to days off.
func (p Period) After(from Date) Date {
	switch p.Unit {
	case Months:
		return from.AddMonths(p.Count)
	case Hours: // a case has no times of day, so this is the last day that it can end on
		return from + Date((p.Count+23)/24)
	case Years:
		return from.AddYears(p.Count)
	default:
		return from + Date(p.Count)
	}
}

// Deadline returns the last day to act in a period that starts the day after
// from. One that ends on a day off ends on the next working day (Civil Code
// arts. 191-193). Hours run through days off.
func (c *Calendar) Deadline(from Date, period Period) (Date, error) {
	if period.Unit == Hours {
		return period.After(from), nil
	}
	if period.Unit != WorkingDays {
		return c.nextWorking(period.After(from))
	}
	day := from
	for range period.Count {
		var err error
		day, err = c.nextWorking(day + 1)
		if err != nil {
			return 0, err
		}
	}
	return day, nil
}

// longestBreak exceeds any run of days off in the known calendars.
const longestBreak = 14

// Missed reports whether day falls after the deadline. It needs the calendar
// only when the answer turns on which days are off.
func (c *Calendar) Missed(day, from Date, period Period) (bool, error) {
	nominal := period.After(from)
	if day <= nominal {
		return false, nil
	}
	deadline, err := c.Deadline(from, period)
	if err != nil && period.Unit != WorkingDays && day > nominal+longestBreak {
		return true, nil
	}
	return err == nil && day > deadline, err
}

func (c *Calendar) nextWorking(day Date) (Date, error) {
	for ; ; day++ {
		if working, err := c.Working(day); working || err != nil {
			return day, err
		}
	}
}

// WorksWithin reports whether some day from one through another is a working day, or may be.
func (c *Calendar) WorksWithin(from, to Date) bool {
	next, _ := c.nextWorking(from) // it stops at a day that is not known
	return next <= to
}
