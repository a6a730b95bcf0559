package product

import (
	"slices"

	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Format is the version of the case, product, tariff and result formats.
const Format = 1

// CheckFormat refuses a file written for a later polis.
func CheckFormat(at document.At, format int) error {
	if !at.Has("format") || format == Format {
		return nil
	}
	return at.Problem("format", problem.BadValue, lang.Say("this polis reads format {}; correct the number, or upgrade polis",
		"эта версия polis читает формат {}; исправьте номер или обновите polis", lang.Int(Format)))
}

type checker struct {
	*Product
	problems problem.List
}

func (c *checker) fault(at document.At, key string, message lang.Value) {
	c.problems.Add(at.Problem(key, problem.BadValue, message))
}

// Check finds the mistakes that reading each value on its own cannot.
func (p *Product) Check() error {
	c := checker{Product: p}
	c.problems.Add(CheckFormat(p.At, p.Format))
	c.rules()
	for _, step := range p.InForce {
		c.step(&step, true)
	}
	for _, step := range slices.Concat(p.Damage, p.Payout) {
		c.step(&step, false)
	}
	c.order()
	c.vocabulary()
	c.premium()
	c.dates()
	return c.problems.Err()
}

func (c *checker) rules() {
	seen := map[vocabulary.RuleID]bool{}
	for _, rule := range c.Rules() {
		switch {
		case rule.Node == nil: // a missing section, which is reported already
		case rule.ID == "" && !rule.Has("step"):
			c.problems.Add(rule.Needs("id", lang.T("results and cases name a rule by it", "по нему правило называют в результатах и тестах"), lang.Clause{}))
		case seen[rule.ID] && rule.ID != "":
			c.fault(rule.At, "id", lang.Say("another rule is called {}; give this one an id of its own",
				"правило с именем {} уже есть; задайте этому свой id", lang.Raw(rule.ID)))
		}
		seen[rule.ID] = true
		for condition := range rule.Conditions() {
			c.condition(condition, rule)
		}
	}
	for _, rule := range c.FactRules() {
		if fact := c.Fact(rule.Fact); fact != nil && fact.Type != YesNo {
			c.fault(rule.At, "fact", lang.T("only a yes-or-no fact fits here; test others under when.facts",
				"здесь годится только факт «да/нет»; остальные проверяйте в when.facts"))
		}
	}
}

func (c *checker) condition(condition *Condition, rule Listed) {
	for _, pair := range condition.Reading {
		if reading := c.Reading(pair.Key); reading != nil && find(reading.Choices, pair.Value) == nil {
			c.fault(document.At{Node: pair.Node}, "", lang.Say("no such choice; {}", "такого варианта нет; {}",
				lexicon.Suggest(string(pair.Value), wordsOf(reading.Choices).IDs)))
		}
	}
	for _, pair := range condition.Facts {
		if fact := c.Fact(pair.Key); fact != nil && !fact.fits(pair.Value) {
			c.fault(document.At{Node: pair.Node}, "", lang.Say("this test does not fit the fact, whose value is: {}",
				"проверка не подходит к факту, его значение: {}", fact.Values()))
		}
		c.bounds(pair.Node, pair.Value.Range)
	}
	for _, pair := range condition.Measures {
		c.bounds(pair.Node, &pair.Value)
	}
	_, onDamage := condition.Measures.Get(DamageRoubles)
	_, onWages := condition.Measures.Get(DamageWages)
	switch {
	case onWages && rule.Applied != nil:
		c.fault(condition.At, "measures", lang.T("the minimum wage table is for warnings only", "таблица МРОТ годится только для предупреждений"))
	case (onDamage || condition.DamageShare != nil) && rule.Part == CoverPart:
		c.fault(condition.At, "", lang.T("the damage is not assessed yet here; use an exclusion step under payout",
			"ущерб здесь ещё не определён; используйте шаг exclusion в разделе payout"))
	}
}

func (c *checker) bounds(at *document.Node, r *Range) {
	if r == nil {
		return
	}
	if low, high := r.Above.Else(r.AtLeast), r.Below.Else(r.AtMost); low.Set && high.Set && low.Value.Compare(high.Value.Number) > 0 {
		c.fault(document.At{Node: at}, "", lang.T("nothing is in this range; for either side of it, list two conditions", "в этот диапазон ничего не попадает; для значений вне его запишите два условия"))
	}
}

// order finds steps and endings that stand where they can do nothing.
func (c *checker) order() {
	above := map[Mechanism]bool{}
	for step := range c.Steps() {
		for _, name := range specs[step.Mechanism].Follows.List() {
			if feeder := c.Step(Mechanism(name)); feeder != nil && !above[feeder.Mechanism] {
				c.fault(step.At, "", lang.Say("this step works on what {} enters, so it must come after it; move it down",
					"этот шаг работает с тем, что вносит {}, и должен стоять после него; перенесите его ниже", lang.Raw(feeder.ID)))
			}
		}
		above[step.Mechanism] = true
	}
	if last := slices.IndexFunc(c.Endings, func(e Ending) bool { return len(e.When)+len(e.Unless) == 0 }); last >= 0 {
		for _, ending := range c.Endings[last+1:] {
			c.fault(ending.At, "", lang.Say("{} above fits every termination, so this is never reached; put it before: that one",
				"правило {} выше подходит к любому прекращению, и до этого очередь не дойдёт; поставьте его раньше (before)", lang.Raw(c.Endings[last].ID)))
		}
	}
}

func (f *Fact) fits(test FactTest) bool {
	if f.Type != YesNo && f.Type != ChoiceFact {
		return test.Range != nil
	}
	return test.Range == nil && !slices.ContainsFunc(test.OneOf, func(choice vocabulary.Choice) bool {
		value, err := f.Parse(string(choice))
		return err != nil || value.Choice != choice
	})
}

var ruleKeys = []string{"id", "step", "clause", "clause_for", "also", "en", "ru", "when", "unless"}

func (c *checker) step(step *Step, inForce bool) {
	spec, known := specs[step.Mechanism]
	if !known {
		return
	}
	if spec.InForce != inForce {
		c.fault(step.At, "step", lang.T("tests of cover go under in_force, and all other steps under damage or payout",
			"проверки покрытия пишутся в in_force, остальные шаги — в damage или payout"))
	}
	parameters := append(spec.Needs.List(), spec.Takes.List()...)
	for child := range step.Node.Children() {
		if key := lexicon.Fold(child.Key); !slices.Contains(ruleKeys, key) && !slices.Contains(parameters, key) {
			c.problems.Add(child.Problem(problem.UnknownKey, lang.Say("{} has no parameter {}; {}", "у механизма {} нет параметра {}; {}",
				lang.Raw(spec.Name), lang.Raw(key), lexicon.Suggest(key, parameters))))
		}
	}
	for _, key := range spec.Needs.List() {
		if !step.Has(key) {
			c.problems.Add(step.Needs(key, lang.Say("{} needs it", "он нужен механизму {}", lang.Raw(spec.Name)), lang.Clause{}))
		}
	}
	oneOf(c, step.At, "value_on", step.ValueOn, AtLoss, AtConclusion)
	oneOf(c, step.At, "from", step.From, AtLoss, AtPayment)
	oneOf(c, step.At, "per", step.Per, PerItem, PerCover, PerEvent)
	switch {
	case step.Mechanism == Cap && (step.Roubles.Set == step.Share.Set || step.Share.Set != (step.Of != "")):
		c.fault(step.At, "", lang.T("a cap takes either roubles, or share with of", "для cap укажите либо roubles, либо share вместе с of"))
	case step.Mechanism == Cap && step.Of == OfCover && step.Per != PerItem && step.Per != PerCover:
		c.fault(step.At, "per", lang.T("a share of the cover needs per: item or per: cover", "для доли от суммы объекта нужен per: item или per: cover"))
	case step.Mechanism == Cap && step.Covers != nil && step.Of != OfDamage && step.Of != OfSums:
		c.fault(step.At, "covers", lang.T("covers says what a share is of; to cap only some covers, write when: {cover: …}",
			"covers задаёт, от чего берётся доля; чтобы ограничить только часть объектов, пишите when: {cover: …}"))
	case step.Mechanism == EnterExpense && !slices.ContainsFunc(step.When, func(w Condition) bool { return len(w.Expense) > 0 }):
		c.fault(step.At, "when", lang.T("name the expenses: when: {expense: …}", "назовите расходы: when: {expense: …}"))
	case step.Mechanism == WholeSum && len(step.Covers) != 1:
		c.fault(step.At, "covers", lang.T("name exactly one cover", "укажите ровно один объект"))
	case step.Period.Unit == calendar.WorkingDays:
		c.fault(step.At, "period", lang.T("count this period in days, months or years", "этот срок считается в днях, месяцах или годах"))
	}
}

func oneOf[T ~string](c *checker, at document.At, key string, value T, allowed ...T) {
	if value != "" && !slices.Contains(allowed, value) {
		c.fault(at, key, lang.Say("use one of: {}", "допустимы: {}", lang.Names(allowed)))
	}
}

func (c *checker) whole(at document.At, key string, shares []money.Percent) {
	var total money.Percent
	for _, share := range shares {
		total = total.Plus(share)
	}
	if len(shares) > 0 && total.Rest().Points().Sign() != 0 {
		c.fault(at, key, lang.Say("the shares make {}; they must make 100%", "доли в сумме дают {}, а должны давать 100%", total))
	}
}

func (c *checker) vocabulary() {
	for _, cover := range c.Covers {
		var shares []money.Percent
		for _, element := range cover.Elements {
			shares = append(shares, element.Share)
		}
		c.whole(cover.At, "elements", shares)
	}
	for _, fact := range c.Facts {
		if fact.Assume != "" && !fact.fits(FactTest{OneOf: []vocabulary.Choice{fact.Assume}}) {
			c.fault(fact.At, "assume", lang.T("assume takes true, false or one of the fact's choices", "в assume пишется true, false или один из вариантов факта"))
		}
	}
	for _, reading := range c.Readings {
		if len(reading.Choices) < 2 {
			c.fault(reading.At, "choices", lang.T("a reading needs two choices or more", "нужно не меньше двух вариантов толкования"))
		}
	}
}

func (c *checker) premium() {
	oneOf(c, c.Premium.At, "per", c.Premium.Per, PerTerm, PerYear)
	oneOf(c, c.Premium.At, "first_due", c.Premium.FirstDue, AtConclusion, AtStart)
	if len(c.Premium.Plans) == 0 && c.Premium.Node != nil {
		c.fault(c.Premium.At, "plans", lang.T("list at least one plan", "укажите хотя бы один порядок уплаты"))
	}
	for _, plan := range c.Premium.Plans {
		var shares []money.Percent
		for _, part := range plan.Parts {
			shares = append(shares, part.Share)
		}
		c.whole(plan.At, "parts", shares)
		if len(shares) == 0 && slices.Contains([]vocabulary.InstalmentPlan{vocabulary.TwoParts, vocabulary.ThreeParts, vocabulary.FourParts}, plan.ID) {
			c.problems.Add(plan.Needs("parts", lang.T("the share and date of each instalment", "долю и срок каждого взноса"), lang.Clause{}))
		}
	}
}

func (c *checker) dates() {
	for _, deadline := range c.Deadlines {
		oneOf(c, deadline.At, "from", deadline.From, AtLoss, AtDiscovery, AtNotice, AtDocuments, AtDecision)
	}
	for _, period := range c.CoolingOff {
		if period.Due != nil {
			oneOf(c, period.At, "due", period.Due.From, AtRequest, AtTermination)
		}
	}
	for _, ending := range c.Endings {
		if ending.Has("keeps") && ending.Method != RefundFormula {
			c.fault(ending.At, "keeps", lang.T("only method: formula keeps a share; change the method, or remove this", "долю удерживает только method: formula; смените метод или удалите этот ключ"))
		}
		if ending.Due != nil {
			oneOf(c, ending.At, "due", ending.Due.From, AtRequest, AtTermination)
		}
	}
	if c.Exchange != nil {
		payout := &c.Exchange.Payout
		oneOf(c, payout.At, "rate_on", payout.On, AtLoss, AtPayment, AtConclusion)
		oneOf(c, payout.At, "cap_over", payout.CapOver, AtLoss, AtConclusion)
	}
}
