package guide

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// writer lays a starter case out as YAML.
type writer struct {
	*starter
	strings.Builder
	live     map[string]string
	examples *strings.Replacer
}

// Template returns a commented case with just the keys that a product uses for a command.
func Template(p *product.Product, plan vocabulary.Plan, command vocabulary.Command, l lang.Lang, try Trial) string {
	s := newStarter(p, plan, command, l)
	w := &writer{starter: s, live: s.live(), examples: s.examples()}
	w.comment("", p.Insurer.In(l)+". "+p.Title.In(l))
	w.comment("", l.Pick(
		`Every figure and date below is illustrative: replace them with your own. `+
			`To use a key that is commented out, delete its "# ". A key marked * needs other `+
			`lines changed to suit it. Then run: polis `+string(
			command,
		)+" FILE",
		"Все суммы и даты ниже условные: замените их своими. Чтобы включить ключ, удалите «# » перед ним. "+
			"Ключ с пометкой * требует изменить и другие строки. Затем выполните: polis "+string(
			command,
		)+" ФАЙЛ",
	))
	w.WriteByte('\n')
	w.section("", "", "")
	return keepWhatWorks(w.String(), try)
}

// comment writes an explanation, with two marks to tell it from a key that is commented out.
func (w *writer) comment(indent, text string) {
	const width = 100
	line := indent + "##"
	for _, word := range strings.Fields(text) {
		if utf8.RuneCountInString(line+" "+word) > width {
			w.WriteString(line + "\n")
			line = indent + "##"
		}
		line += " " + word
	}
	w.WriteString(line + "\n")
}

// section writes a mapping's live keys and then its optional ones. lead starts its first line: a dash, in a list.
func (w *writer) section(section, indent, lead string) {
	var optional []Key
	for _, key := range Keys(section, w.Product) {
		value, live := w.live[key.Path]
		switch {
		case !key.usedBy(w.command) || !w.offers(key):
		case live:
			w.key(cmp.Or(lead, indent), indent, key, value)
			lead = ""
		case key.Example != "":
			optional = append(optional, key)
		}
	}
	for _, key := range optional {
		w.key(indent+"# ", indent, key, "")
	}
}

var isoDate = regexp.MustCompile(`(\d{4})-(\d\d)-(\d\d)`)

func (w *writer) key(lead, indent string, key Key, value string) {
	const helpColumn, width = 36, 110
	if words, ids := w.choices(key.Path); len(ids) > 1 {
		var names []string
		for _, id := range ids {
			names = append(names, w.name(words, id))
			if key.Path == "policy.plan" && names[len(names)-1] == id {
				names[len(names)-1] += " (" + words.Text(id).In(w.lang) + ")"
			}
		}
		w.comment(strings.TrimSuffix(strings.TrimSuffix(lead, "# "), "- "),
			w.lang.Pick("Choose from: ", "На выбор: ")+strings.Join(names, ", "))
	}
	if key.Path == "policy.covers.kind" {
		value = w.coverName(w.main)
	}
	line := strings.TrimRight(lead+key.Name+": "+cmp.Or(value, w.examples.Replace(key.Example)), " ")
	if w.lang == lang.Russian {
		line = isoDate.ReplaceAllString(line, "$3.$2.$1")
	}
	if indent == "" && slices.Contains(Sections, key.Path) {
		w.WriteByte('\n')
	}
	help, length := key.Help.In(w.lang), utf8.RuneCountInString(line)
	if max(length, helpColumn)+utf8.RuneCountInString(help) > width && !strings.Contains(lead, "-") {
		w.comment(indent, help+":")
		w.WriteString(line + "\n")
	} else {
		w.WriteString(line + strings.Repeat(" ", max(2, helpColumn-length)) + "# " + help + "\n")
	}
	switch {
	case !slices.Contains(Sections, key.Path):
	case indent == "" || key.Path == "policy.programme": // a mapping, where the rest are lists
		w.section(key.Path, indent+"  ", "")
	default:
		w.section(key.Path, indent+"    ", indent+"  - ")
		w.otherCovers(key.Path, indent+"  ")
		w.otherItems(key.Path, indent+"  ")
	}
}

// otherCovers adds the covers that a policy cannot do without.
func (w *writer) otherCovers(path, indent string) {
	if path != "policy.covers" {
		return
	}
	for _, terms := range w.covers {
		compulsory := slices.ContainsFunc(w.Eligibility, func(rule product.FactRule) bool {
			return len(rule.Unless) == 1 &&
				slices.Equal(rule.Unless[0].Holds, []vocabulary.CoverKind{vocabulary.CoverKind(terms.ID)})
		})
		if terms == w.main || (!compulsory && terms.Derived == "") {
			continue
		}
		entry := "kind: " + w.coverName(terms)
		if terms.Derived == "" {
			entry += ", sum_insured: " + Help("policy.covers.sum_insured").Example
		}
		if w.command == vocabulary.Quote {
			entry += ", tariff: " + Help("policy.covers.tariff").Example
		}
		w.WriteString(indent + "- {" + entry + "}\n")
	}
}

func (w *writer) otherItems(path, indent string) {
	if path != "loss.items" {
		return
	}
	for _, item := range otherItems {
		w.WriteString(indent + "# - " + w.examples.Replace(item.entry) + "  # " + item.help.In(w.lang) + "\n")
	}
}
