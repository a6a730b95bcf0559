package particulars

import (
	"cmp"
	"regexp"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/lang"
)

// claimant returns whom a letter about a loss is for, or "".
func claimant(c *casefile.Case, loss *casefile.Loss, act *breakdown.Act) string {
	name := cmp.Or(c.Act.Addressee, act.Payee)
	if sharers := c.Policy.Sharers(); name == "" && len(sharers) == 1 {
		return sharers[0].Name
	}
	if name == "" && len(loss.Benefits) > 0 && c.Death.Day == 0 && !c.Death.Claimed {
		return c.Policy.Holder
	}
	return name
}

// letterTo addresses a letter. No one but the holder is taken to live at the insured address.
func letterTo(c *casefile.Case, addressee string) breakdown.Letter {
	letter := breakdown.Letter{Addressee: addressee, Address: c.Act.Address, Greeting: greeting(addressee)}
	if c.Act.Greeting != "" {
		letter.Greeting = lang.Raw(c.Act.Greeting)
	}
	if letter.Address == "" && addressee == c.Policy.Holder {
		letter.Address, letter.IsAddressAssumed = c.Policy.Address, c.Policy.Address != ""
	}
	return letter
}

// givenNames finds a first name and a patronymic, before or after a surname. Only the patronymic tells the sex.
// The surname-last order is tried first, as a surname too may end in -ич.
var givenNames = sync.OnceValue(func() *regexp.Regexp {
	const surname, names = `\p{Lu}[\pL-]*\p{Ll}`, `(\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+(ич|вна|чна))`
	return regexp.MustCompile(`^(?:` + names + ` ` + surname + `|` + surname + ` ` + names + `)$`)
})

func greeting(addressee string) lang.Value {
	found := givenNames().FindStringSubmatch(strings.Join(strings.Fields(norm.NFC.String(addressee)), " "))
	if found == nil {
		return lang.T("Dear Sir or Madam,", "Уважаемый клиент!")
	}
	names, ending := lang.Raw(found[1]+found[3]), found[2]+found[4]
	if ending == "ич" {
		return lang.Say("Dear {},", "Уважаемый {}!", names)
	}
	return lang.Say("Dear {},", "Уважаемая {}!", names)
}

func claimAnswered(c *casefile.Case, loss *casefile.Loss) lang.Value {
	var claim lang.Value = lang.T("your claim", "ваше заявление")
	if loss.Claimed != 0 {
		claim = lang.Say("your claim of {}", "ваше заявление от {}", loss.Claimed)
	}
	return lang.Say("We have considered {} for the event of {}. {}",
		"Мы рассмотрели {} о страховой выплате по событию от {}. {}", claim, loss.Date, policyNamed(c))
}

// policyNamed is the sentence that says which policy a letter is about, and what "the rulebook" means in it.
func policyNamed(c *casefile.Case) lang.Value {
	var number, plan lang.Value = lang.Raw(""), lang.Raw("")
	if c.Policy.Number != "" {
		number = lang.Say(" No. {}", " №"+lang.NoBreak+"{}", lang.Raw(c.Policy.Number))
	}
	if c.Policy.Plan != "" {
		plan = lang.Say(" The plan is {}.", " Вариант страхования — «{}».", product.Name(c.Product, c.Policy.Plan))
	}
	return lang.Say("The policy{}, with a term {}, is on the terms of the rulebook \"{}\".{}",
		"Договор страхования{} со сроком {} заключён на условиях документа «{}» (далее — Правила).{}",
		number, termOf(&c.Policy), c.Product.Title, plan)
}
