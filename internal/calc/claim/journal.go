package claim

import (
	"polis/internal/model/breakdown"
	"polis/internal/value/money"
)

// Journal is the only way to change a line's amount. It writes each change into a result as a step, so the lines and
// the breakdown cannot drift apart.
type Journal struct{ Result *breakdown.Result }

// Restate makes the lines come to a total, shared in proportion to where they stand.
func (j Journal) Restate(lines Lines, total money.Amount, step breakdown.Step) {
	step.Before = lines.Total()
	step.Change = total - step.Before
	lines.share(total, func(line *Line, part money.Amount) { line.amount = part })
	j.Result.Add(step)
}

// Deduct takes an amount off the lines, shared in the same way. It must not be more than they stand at.
func (j Journal) Deduct(lines Lines, amount money.Amount, step breakdown.Step) {
	step.Change = -amount
	lines.share(amount, func(line *Line, part money.Amount) { line.amount -= part })
	j.Result.Add(step)
}

// Adjust changes each line by an amount of its own, in one step.
func (j Journal) Adjust(lines Lines, changeOf func(*Line) money.Amount, step breakdown.Step) {
	for _, line := range lines {
		line.amount += changeOf(line)
		step.Change += changeOf(line)
	}
	j.Result.Add(step)
}

// Prepay marks up to an amount of some lines as paid already, and returns how much that was.
// The caller adds one step for all that it prepays.
func (j Journal) Prepay(lines Lines, amount money.Amount) money.Amount {
	if len(lines) == 0 {
		return 0
	}
	amount = min(amount, lines.Total())
	lines.share(amount, func(line *Line, part money.Amount) {
		line.amount -= part
		line.prepaid += part
	})
	return amount
}

// Deny drops every amount and every step.
func (j Journal) Deny(lines Lines) {
	for _, line := range lines {
		line.amount = 0
	}
	j.Result.Refuse(breakdown.Deny)
}
