package particulars

import (
	"testing"

	"polis/internal/value/lang"
)

func TestAGreetingGuessesNoOnesSex(t *testing.T) {
	for addressee, want := range map[string]string{
		"Иванова Анна Сергеевна":         "Уважаемая Анна Сергеевна!",
		"Анна  Ильинична Римская-Зотова": "Уважаемая Анна Ильинична!",
		"Ким Олег Ильич":                 "Уважаемый Олег Ильич!",
		"Анна Петровна Станкевич":        "Уважаемая Анна Петровна!",
		"Анна Станкевич":                 "Уважаемый клиент!",
		"Иванова А. С.":                  "Уважаемый клиент!",
		"Ивановой Анне Сергеевне":        "Уважаемый клиент!",
		"ООО Ромашка Москвич":            "Уважаемый клиент!",
		"":                               "Уважаемый клиент!",
	} {
		if got := (lang.Style{Lang: lang.Russian}).String(greeting(addressee)); got != want {
			t.Errorf("%q: got %q, want %q", addressee, got, want)
		}
	}
}
