package register

import "polis/internal/value/lang"

// Census accounts for every row of a book that is not blank.
type Census struct {
	// Claims is the first row of each; Items, their further items; Payments and Policies, rows that add only that.
	Claims, Items, Payments, Policies int
	Totals, Captions, Headings        int
	Unread                            []UnreadSheet
	// Passed is the headings of the columns that were only carried along.
	Passed []string
	// Idle counts the policies that the command has nothing to do with.
	Idle     int
	Warnings []lang.Value
}

// UnreadSheet is a sheet that gave no rows.
type UnreadSheet struct {
	Name lang.Value
	Rows int
	Why  lang.Value
}

// Append implements lang.Value.
func (u UnreadSheet) Append(dst []byte, style lang.Style) []byte {
	return lang.Say("{}, rows: {} ({})", "{}, строк: {} ({})", u.Name, lang.Int(u.Rows), u.Why).Append(dst, style)
}

// rows says in a sentence what the rows that were read are.
func (c *Census) rows() lang.Value {
	parts, all := lang.Joined{Separator: ", "}, 0
	for _, part := range []struct {
		name  lang.Text
		count int
	}{
		{lang.T("claims", "убытки"), c.Claims},
		{lang.T("further items", "дополнительные позиции"), c.Items},
		{lang.T("further payments", "отдельные платежи"), c.Payments},
		{lang.T("policies and covers", "договоры и объекты"), c.Policies},
		{lang.T("totals", "итоги"), c.Totals},
		{lang.T("captions", "подзаголовки"), c.Captions},
		{lang.T("headings", "шапка"), c.Headings},
	} {
		all += part.count
		if part.count > 0 {
			parts.Values = append(parts.Values, lang.Say("{} {}", "{} — {}", part.name, lang.Int(part.count)))
		}
	}
	return lang.Say("Rows read: {} ({})", "Прочитано строк: {} ({})", lang.Int(all), parts)
}

// Lines says what the rows were, and what was not read.
func (c *Census) Lines() []lang.Value {
	lines := []lang.Value{c.rows()}
	if c.Idle > 0 {
		lines = append(lines, lang.Say("Policies passed over, with no claim or no termination: {}",
			"Пропущено договоров без убытков или без расторжения: {}", lang.Int(c.Idle)))
	}
	for _, unread := range c.Unread {
		lines = append(lines, lang.Say("Not read: {}", "Не прочитан: {}", unread))
	}
	if len(c.Passed) > 0 {
		lines = append(
			lines,
			lang.Say("Columns that are not read: {}", "Не читались столбцы: {}", lang.Names(c.Passed)),
		)
	}
	const mostWarnings = 10
	lines = append(lines, c.Warnings[:min(mostWarnings, len(c.Warnings))]...)
	if more := len(c.Warnings) - mostWarnings; more > 0 {
		lines = append(lines, lang.Say("More such warnings: {}", "Ещё таких предупреждений: {}", lang.Int(more)))
	}
	return lines
}

// IsPlain reports a book of which nothing is left out or in doubt.
func (c *Census) IsPlain() bool { return c.Idle+len(c.Unread)+len(c.Warnings) == 0 }
