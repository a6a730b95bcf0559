package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
)

// statement puts one more value into a claim, by writing it before some text of the claim.
type statement struct{ value, before string }

// Each of these is taken in some claims, where it must bear on the result or be remarked on.
var takenStatements = []statement{
	{"salvage: 700", "repair:"},
	{"reusable_materials: 700", "repair:"},
	{"urgency: 700", "repair:"},
	{"pipe_metres: 7", "repair:"},
	{"loss_in_value: 700", "repair:"},
	{"facts: {cash: true}", "repair:"},
	{"wear: 30%", "kind: property"},
	{"salvage: 700", "kind: treatment"},
	{"recovered: 700", "harms:"},
	{"months: 2", "kind: mitigation"},
	{"recovered: 700", "peril:"},
	{"facts: {wind_speed: 30}", "peril:"},
	{"scope: further", "peril:"},
	{"sum_insured: 9000000", "start:"},
	{"rate_cap: 5%", "start:"},
}

// These mean nothing where they stand, so the claim must be refused, and at that key.
var refusedStatements = []statement{
	{"wear: 30%", "repair:"},
	{"percent: 7%", "days:"},
	{"group: 2", "percent:"},
}

// settle draws a claim with a place for the value, and settles it without the value and with it.
func (s statement) settle(t *rapid.T, w world) (without *breakdown.Result, with breakdown.Entry, file string) {
	const attempts = 10
	for range attempts {
		p := drawPolicy(t)
		plain := p.file("", p.loss(lossDay, "", p.drawLines(t)))
		if strings.Contains(plain, s.before) {
			file = strings.Replace(plain, s.before, s.value+", "+s.before, 1)
			return w.work(t, plain), w.entries(t, file, vocabulary.Settle)[0], file
		}
	}
	return nil, with, ""
}

// ignored is a world that passes over the value in silence.
func (s statement) ignored() world {
	return world{misread: strings.NewReplacer(s.value+", "+s.before, s.before)}
}

func said(result *breakdown.Result) string {
	text := result.Amount().String()
	for _, note := range result.Cited() {
		text += " " + string(note.Code)
	}
	return text
}

func TestAStatedValueBearsOnTheResultOrDrawsAWarning(t *testing.T) {
	for _, s := range takenStatements {
		t.Run(s.value+" before "+s.before, func(t *testing.T) {
			t.Parallel()
			property{floor: 20, broken: s.ignored(), trial: func(t *rapid.T, w world) (bool, error) {
				without, with, file := s.settle(t, w)
				if with.Result == nil || without.Amount() == 0 {
					return false, nil
				}
				if said(with.Result) == said(without) {
					return true, fmt.Errorf("%q changes nothing and draws no warning\n%s", s.value, file)
				}
				return true, nil
			}}.check(t)
		})
	}
}

func TestAValueThatMeansNothingIsRefusedAtItsKey(t *testing.T) {
	for _, s := range refusedStatements {
		t.Run(s.value+" before "+s.before, func(t *testing.T) {
			t.Parallel()
			key, _, _ := strings.Cut(s.value, ":")
			property{floor: 100, broken: s.ignored(), trial: func(t *rapid.T, w world) (bool, error) {
				without, with, file := s.settle(t, w)
				if without == nil || without.Amount() == 0 {
					return false, nil
				}
				if with.Result != nil || !strings.HasSuffix(with.Problems[0].Field, "."+key) {
					return true, fmt.Errorf("%q is not refused at its key: %w\n%s", s.value, with.Problems, file)
				}
				return true, nil
			}}.check(t)
		})
	}
}
