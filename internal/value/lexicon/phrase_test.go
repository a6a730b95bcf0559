package lexicon_test

import (
	"testing"

	"polis/internal/value/lexicon"
)

func TestAPhraseGivesANameOnlyWhenItHoldsOne(t *testing.T) {
	words := lexicon.NewWords("water|water|залив|вода|протечка", "fire|fire|пожар", "burglary|burglary|кража",
		"theft|theft|кража без взлома")
	for phrase, want := range map[string]string{
		"Залив водой":              "залив",
		"Ущерб от протечки кровли": "протечка",
		"Кража без следов взлома":  "кража без взлома",
		"Кража имущества":          "кража",
		"Залив при тушении пожара": "",
		"Задымление без пожара":    "",
		"Пожарный проезд":          "",
	} {
		if got := words.Within(phrase); got != want {
			t.Errorf("%s: %q", phrase, got)
		}
	}
}
