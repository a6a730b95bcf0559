package engine_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"polis/internal/value/money"
)

// The generator behind the properties that hold across rules: claims on all six products, with
// expenses, victims, benefits, parts and inventories.

// line is one thing claimed. list is the key of the loss that holds it.
type line struct {
	list, text string
	// account is how a payout names it, and claimed is its damage if it is one plain figure.
	account string
	claimed money.Amount
	// sums is the caps that its payouts count against.
	sums []string
}

// policy is a random policy, and what can be claimed on it.
type policy struct {
	product, terms, peril string
	covers                []string
	deductible            money.Amount
	// sums is the most that each cover, listed thing, share or limit may ever pay.
	sums map[string]money.Amount
	draw func(t *rapid.T, number int) line
}

func (p *policy) cover(t *rapid.T, kind, more string) money.Amount {
	sum := 100_000*money.Unit + upTo(t, 800_000, "sum")
	p.covers = append(p.covers, fmt.Sprintf("{kind: %s, sum_insured: %s%s}", kind, sum, more))
	p.sums[kind] = sum
	return sum
}

func figure(t *rapid.T) money.Amount { return money.Unit + upTo(t, 400_000, "figure") }

func repair(t *rapid.T, where, name string, sums ...string) line {
	cost := figure(t)
	return line{
		"items",
		fmt.Sprintf("{%s, name: %s, repair: %s}", where, name, cost),
		where + ", item: " + name,
		cost,
		sums,
	}
}

func victim(t *rapid.T, number int, sums ...string) line {
	kind, harm := rapid.SampledFrom([]string{"property", "treatment", "court-costs"}).Draw(t, "harm"), figure(t)
	text := fmt.Sprintf("{name: V%d, harms: [{kind: %s, amount: %s}]}", number, kind, harm)
	return line{
		"victims",
		text,
		fmt.Sprintf("cover: liability, victim: V%d, harm: %s", number, kind),
		harm,
		append(sums, "harm "+kind),
	}
}

func (p *policy) home(t *rapid.T, withinSums, onTop []string, liability bool) {
	p.cover(t, "finish", fmt.Sprintf(", value: %s, other_insurance: %s", 500_000*money.Unit+upTo(t, 900_000, "value"),
		upTo(t, 200_000, "other")))
	p.sums["Sofa"] = money.Unit + upTo(t, 90_000, "listed")
	p.cover(t, "contents", fmt.Sprintf(", inventory: [{name: Sofa, sum_insured: %s}]", p.sums["Sofa"]))
	p.sums["limit"] = money.Unit + upTo(t, 900_000, "limit")
	p.deductible = upTo(t, 20_000, "deductible")
	p.terms += fmt.Sprintf(", deductible: %s, limits: [{cover: finish, amount: %s, per: term}]",
		p.deductible, p.sums["limit"])
	if liability {
		p.cover(t, "liability", "")
	}
	p.draw = func(t *rapid.T, number int) line {
		switch form := rapid.IntRange(0, 5).Draw(t, "form"); {
		case form == 0:
			return repair(t, "cover: contents", "Sofa", "contents", "Sofa")
		case form == 1:
			return repair(t, "cover: contents", fmt.Sprint("Piano", number), "contents")
		case form == 2:
			kind, cost := rapid.SampledFrom(slices.Concat(withinSums, onTop)).Draw(t, "expense"), figure(t)
			return line{list: "expenses", text: fmt.Sprintf("{kind: %s, amount: %s, cover: finish}", kind, cost)}
		case form == 3 && liability:
			return victim(t, number, "liability")
		case form == 3:
			return line{
				list: "items",
				text: fmt.Sprintf("{cover: finish, materials: %s, labour: %s, wear: 17%%}", figure(t), figure(t)),
				sums: []string{"finish", "limit"},
			}
		}
		return repair(t, "cover: finish", fmt.Sprint("Room", number), "finish", "limit")
	}
}

func (p *policy) complex(t *rapid.T) {
	sum := p.cover(t, "complex", "")
	p.sums["structure"], p.sums["finish"], p.sums["contents"] = sum*6/10+1, sum*2/10+1, sum*2/10+1
	p.draw = func(t *rapid.T, number int) line {
		part := rapid.SampledFrom([]string{"structure", "finish", "contents"}).Draw(t, "part")
		return repair(t, "part: "+part, fmt.Sprint("Thing", number), "complex", part)
	}
}

func (p *policy) liability(t *rapid.T) {
	p.cover(t, "liability", fmt.Sprintf(", limit: %s", money.Unit+upTo(t, 99_000, "limit")))
	p.sums["harm property"] = money.Unit + upTo(t, 300_000, "sub-limit")
	p.deductible = upTo(t, 9_000, "deductible")
	p.terms += fmt.Sprintf(", deductible: %s, limits: [{harm: property, amount: %s, per: term}]",
		p.deductible, p.sums["harm property"])
	p.draw = func(t *rapid.T, number int) line { return victim(t, number, "liability") }
}

func (p *policy) life(t *rapid.T) {
	benefits := []struct{ cover, key string }{
		{"injury", "percent: %d%%"},
		{"incapacity", "days: %d"},
		{"hospital", "days: %d"},
	}
	for _, benefit := range benefits {
		p.cover(t, benefit.cover, "")
	}
	first := rapid.IntRange(0, 2).Draw(t, "first")
	p.draw = func(t *rapid.T, number int) line {
		benefit := benefits[(first+number)%len(benefits)]
		text := fmt.Sprintf("{cover: %s, "+benefit.key+"}", benefit.cover, rapid.IntRange(1, 70).Draw(t, "size"))
		if benefit.cover == "injury" {
			return line{list: "benefits", text: text, account: "cover: injury", sums: []string{"injury"}}
		}
		return line{list: "benefits", text: text, account: "cover: " + benefit.cover}
	}
}

func (p *policy) housing(t *rapid.T) {
	area := rapid.IntRange(1, 9).Draw(t, "area")
	p.terms += fmt.Sprintf(
		", programme: {area: %d, price_per_m2: 100000, insurer_share: 70%%, emergency_sum: "+
			"400000}, owners: [{name: A}, {name: B}, {name: C}]",
		area,
	)
	p.sums["home"] = money.Amount(area) * 70_000 * money.Unit
	p.draw = func(t *rapid.T, number int) line { return repair(t, "cover: home", fmt.Sprint("Room", number), "home") }
}

func drawPolicy(t *rapid.T) *policy {
	p := &policy{peril: "fire", sums: map[string]money.Amount{}}
	switch rapid.IntRange(0, 6).Draw(t, "product") {
	case 0:
		p.product = "reso-property"
		p.home(t, []string{"documents"}, []string{"mitigation", "clearing"}, false)
	case 1:
		p.product, p.terms = "allianz-megapolis", ", plan: extended"
		p.home(t, []string{"clearing", "moving"}, []string{"mitigation"}, false)
	case 2:
		p.product, p.terms = "uralsib-home", ", plan: apartment-lux"
		p.home(t, nil, []string{"mitigation"}, true)
	case 3:
		p.product, p.terms = "uralsib-home", ", plan: apartment-express, readings: {share-erosion: worn}"
		p.complex(t)
	case 4:
		p.product = "reso-liability"
		p.liability(t)
	case 5:
		p.product, p.peril = "gardia-life", "accident"
		p.life(t)
	default:
		p.product = "regional-housing"
		p.housing(t)
	}
	return p
}

// drawLines returns up to three lines. The first is never an expense, which needs some damage to follow from.
func (p *policy) drawLines(t *rapid.T) []line {
	lines := []line{p.draw(t, 0)}
	if lines[0].list == "expenses" {
		lines[0] = repair(t, "cover: finish", "Hall", "finish", "limit")
	}
	for number := range rapid.IntRange(0, 2).Draw(t, "more") {
		lines = append(lines, p.draw(t, number+1))
	}
	if slices.ContainsFunc(lines, func(l line) bool { return l.list == "expenses" }) {
		lines = append(lines, repair(t, "cover: finish", "Porch", "finish", "limit"))
	}
	return lines
}

func (p *policy) loss(date, more string, lines []line) string {
	lists := map[string][]string{}
	for _, l := range lines {
		lists[l.list] = append(lists[l.list], l.text)
	}
	text := fmt.Sprintf("{date: %s, peril: %s%s", date, p.peril, more)
	for _, list := range slices.Sorted(maps.Keys(lists)) {
		text += fmt.Sprintf(", %s: [%s]", list, strings.Join(lists[list], ", "))
	}
	return text + "}"
}

func (p *policy) file(more string, losses ...string) string {
	return fmt.Sprintf("product: %s\npolicy: {start: 2024-01-11%s%s, covers: [%s]}\nlosses: [%s]\n",
		p.product, p.terms, more, strings.Join(p.covers, ", "), strings.Join(losses, ",\n  "))
}
