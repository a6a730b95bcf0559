package settle

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/input/document"
	"polis/internal/input/estimate"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

// adviseOnEstimate passes on what reading the estimate has left in doubt.
func (s *settlement) adviseOnEstimate() {
	read := s.Loss.Estimated
	if read == nil {
		return
	}
	for _, doubt := range s.Loss.Doubts {
		warning := breakdown.Note{
			Code: "estimate", Clause: s.Product.ClauseOf(feature.Repair), Text: lang.Formula("[[{}]]", doubt),
		}
		s.Result.Warnings = append(s.Result.Warnings, warning)
	}
	paid := s.Lines.Only(func(l *claim.Line) bool { return l.IsItem() && l.Item.Estimated != nil && !l.Struck() })
	if inDoubt := paid.Only(func(l *claim.Line) bool { return l.Item.Estimated.InDoubt }); len(inDoubt) > 0 {
		s.guessKinds(inDoubt)
	}
	if read.Unproved != nil && len(paid) > 0 {
		s.guessPDF(read)
	}
}

// guessKinds asks one question for all the rows that may be materials or labour.
func (s *settlement) guessKinds(inDoubt claim.Lines) {
	read, both := s.Loss.Estimated, []estimate.Kind{estimate.Materials, estimate.Labour}
	listing := func(kind estimate.Kind, runs []estimate.Span) (edits []document.Edit) {
		for _, run := range runs {
			edit := s.Loss.SetEstimate(string(kind), document.Plain(run.String()))
			edit.Adds = true
			edits = append(edits, edit)
		}
		return edits
	}
	guess := breakdown.Guess{
		Code: "materials-or-labour",
		Text: inDoubt.Asking(lang.T("Is it materials or labour? The estimate gives one figure.",
			"Это материалы или работы? В смете одна сумма.")),
	}
	guess.Taken.Value = string(estimate.Mixed)
	all := read.InDoubt(both...)
	for _, kind := range both {
		taken := read.InDoubt(kind)
		guess.Taken.Edits = append(guess.Taken.Edits, listing(kind, taken)...)
		if slices.Equal(all, taken) {
			guess.Taken.Value = string(kind)
		} else {
			guess.Others = append(guess.Others, breakdown.Meaning{Value: string(kind), Edits: listing(kind, all)})
		}
	}
	s.Result.Guess(guess)
}

// guessPDF asks for a table that its own total does not prove to be compared with the pages.
func (s *settlement) guessPDF(read *estimate.Estimate) {
	const code = "estimate-unproved"
	s.Result.Guess(breakdown.Guess{
		Code:   code,
		Clause: s.Product.ClauseOf(feature.Repair),
		Text: lang.Say(
			"The rows read from the PDF make {}, but {}. Compare polis estimate with the pages: is that the estimate?",
			"Строки, прочитанные из PDF, дают {}, но {}. Сравните polis estimate с документом: смета прочитана верно?",
			read.Total(), read.Unproved),
		Taken: breakdown.Meaning{
			Value: read.Total().String(),
			Edits: []document.Edit{casefile.Confirming(s.Loss.Set, code)},
		},
		Others: []breakdown.Meaning{breakdown.By(s.Loss.SetEstimate("total", document.Figure))},
	})
}
