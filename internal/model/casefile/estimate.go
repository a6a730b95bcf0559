package casefile

import (
	"cmp"
	"slices"

	"polis/internal/input/document"
	"polis/internal/input/estimate"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// estimate adds the items of a contractor's estimate to a loss.
func (r *reader) estimate(loss *Loss) {
	terms := loss.Estimate
	on := r.claimedCover(terms.At, terms.Cover, &terms.Part)
	if on != NoCover {
		r.part(terms.At, &r.Policy.Covers[on], terms.Part)
	}
	path := Beside(terms.Node, terms.File)
	read, err := estimate.Read(path,
		estimate.Terms{Layout: terms.Layout, Currency: r.Policy.Currency, HoldsVAT: loss.holdsVAT})
	if problems := problem.Of(err); len(problems) == 1 && problems[0].Line == 0 {
		err = terms.Node.Problem(problems[0].Code, lang.Formula("{}: {}", lang.Raw(path), problems[0].Message))
	}
	if err != nil {
		r.problems.Add(err)
		return
	}
	loss.Estimated, loss.Doubts = read, read.Doubts
	if len(loss.Items) > 0 {
		loss.Doubts.Add(terms.Node.Problem(problem.Conflict,
			lang.T("the estimate is added to the items listed in the case; check that nothing is counted twice",
				"смета прибавлена к позициям, перечисленным в деле; проверьте, что ничего не учтено дважды")))
	}
	said := map[int]*Row{}
	for i := range terms.Items {
		said[terms.Items[i].Key] = &terms.Items[i].Value
	}
	for i := range read.Items {
		item := estimateItem(path, &read.Items[i])
		item.Part, item.On, item.Wear = terms.Part, on, item.Wear.Else(terms.Wear)
		item.in = loss.Node
		if row := said[item.Estimated.Row]; row != nil {
			r.row(row, &item)
			delete(said, item.Estimated.Row)
		}
		if item.Name != "" && item.On != NoCover {
			item.Listing = r.Policy.Covers[item.On].Listing(item.Name)
		}
		if item.Wear.Value.Points().Sign() > 0 && !r.Product.Reads(feature.Wear) {
			r.fault(
				item.At,
				"wear",
				problem.NoRule,
				lang.T("this product has no rule for wear; remove it from the estimate",
					"в правилах этого продукта износ не учитывается; уберите его из сметы"),
			)
			return // one message will do for a whole estimate
		}
		loss.Items = append(loss.Items, item)
	}
	for _, row := range terms.Items {
		if said[row.Key] != nil {
			r.fault(row.Value.At, "", problem.Conflict, lang.T(
				"the estimate has no item in this row; polis estimate shows the rows",
				"в этой строке сметы нет позиции; строки показывает polis estimate"))
		}
	}
}

// row gives an estimate's item what the case says of its row.
func (r *reader) row(row *Row, item *Item) {
	item.Facts, item.Review, item.Confirmation = slices.Concat(row.Facts, row.keyed), row.Review, row.Confirmation
	r.facts(item.Facts)
	r.refusal(item.Refused)
	if row.Cover != "" {
		item.Part = row.Part
		item.On = r.claimedCover(row.At, row.Cover, &item.Part)
	}
	item.Part = cmp.Or(row.Part, item.Part)
	if item.On != NoCover {
		r.part(row.At, &r.Policy.Covers[item.On], item.Part)
	}
}

func (l *Loss) holdsVAT(amount money.Amount) bool {
	return slices.ContainsFunc(l.Items,
		func(item Item) bool { return item.RepairCost() == amount || estimate.IsTaxName(item.Name) })
}

func estimateItem(path string, row *estimate.Item) Item {
	part := func(amount money.Amount) optional.Value[money.Amount] {
		return optional.Value[money.Amount]{Value: amount, Set: amount != 0}
	}
	costs := row.Costs
	return Item{
		At: document.At{Node: document.NewNode(path, row.Row)}, Name: row.Name, Wear: row.Wear, Estimated: row,
		Materials: part(costs.Materials), Delivery: part(costs.Delivery),
		// A discount may leave nothing of a row, which is still a repair.
		Labour: optional.Value[money.Amount]{Value: costs.Labour, Set: costs.Labour != 0 || costs.Sum() == 0},
	}
}

// SetEstimate returns the edit that gives the loss's estimate a value under a key.
func (l *Loss) SetEstimate(key string, value lang.Text) document.Edit {
	return setEstimate(l.Node, key, value)
}

func setEstimate(loss *document.Node, key string, value lang.Text) document.Edit {
	edit := document.At{Node: loss}.Set("estimate."+key, value)
	edit.ShortFor = "file"
	return edit
}
