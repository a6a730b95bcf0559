package settle

import (
	"polis/internal/calc/cover"
	"polis/internal/model/product"
)

// mechanism carries out a step on the lines that its conditions select.
type mechanism struct {
	run func(*action, lines)
	// enters marks one that also sees lines which no earlier step has valued.
	enters bool
}

// each makes a mechanism of something done to one line at a time.
func each(do func(*action, *cover.Line)) func(*action, lines) {
	return func(a *action, all lines) {
		for _, line := range all {
			do(a, line)
		}
	}
}

// eachCover makes a mechanism of something done to one cover's lines at a time.
func eachCover(do func(*action, *cover.Insured, lines)) func(*action, lines) {
	return func(a *action, all lines) {
		if !a.several {
			do(a, all[0].Cover, all)
			return
		}
		for _, group := range byCover(all) {
			do(a, group[0].Cover, group)
		}
	}
}

var mechanisms = map[product.Mechanism]mechanism{
	product.Repair:            {each((*action).repair), true},
	product.UnpaidCosts:       {run: each((*action).unpaidCosts)},
	product.DeductWear:        {run: each((*action).wear)},
	product.LossInValue:       {each((*action).lossInValue), true},
	product.Destroyed:         {eachCover((*action).destroyed), true},
	product.ConstructiveLoss:  {run: eachCover((*action).totalLoss)},
	product.Salvage:           {run: eachCover((*action).salvage)},
	product.RepairWithinValue: {run: eachCover((*action).repairWithinValue)},
	product.ReusableMaterials: {run: each((*action).reusableMaterials)},
	product.ElementShares:     {eachCover((*action).elementShares), true},
	product.ElementValue:      {run: each((*action).elementValue)},
	product.PipeLength:        {run: (*action).pipeLength},
	product.Inventory:         {run: (*action).inventory},

	product.EnterHarm:     {each((*action).harm), true},
	product.HarmTotalLoss: {run: each((*action).harmTotalLoss)},
	product.EnterExpense:  {each((*action).expense), true},
	product.MonthsLimit:   {run: (*action).monthsLimit},
	product.Exclude:       {(*action).exclude, true},

	product.Cap:          {run: (*action).capAt},
	product.SumInsured:   {run: eachCover((*action).sumInsured)},
	product.InsuredValue: {run: eachCover((*action).insuredValue)},
	product.RemainingSum: {run: eachCover((*action).remainingSum)},
	product.EventLimit:   {run: eachCover((*action).eventLimit)},
	product.OverallSum:   {run: (*action).overallSum},
	product.SubLimits:    {run: (*action).subLimits},
	product.WithinSums:   {run: (*action).withinSums},

	product.Underinsurance: {run: eachCover((*action).underinsurance)},
	product.OtherInsurers:  {run: eachCover((*action).otherInsurers)},
	product.ValueRatio:     {run: eachCover((*action).valueRatio)},
	product.Deductible:     {run: (*action).deductible},
	product.DeductShare:    {run: (*action).deductShare},
	product.Recoveries:     {run: (*action).recoveries},
	product.UnpaidPremium:  {run: (*action).unpaidPremium},

	product.FixedBenefit:    {(*action).fixedBenefit, true},
	product.GradedBenefit:   {(*action).gradedBenefit, true},
	product.PercentBenefit:  {each((*action).percentBenefit), true},
	product.DailyBenefit:    {(*action).dailyBenefit, true},
	product.Bonus:           {run: (*action).bonus},
	product.YearlyCap:       {run: eachCover((*action).yearlyCap)},
	product.WorseningWindow: {run: each((*action).worseningWindow)},
	product.LargestBenefit:  {run: (*action).largestBenefit},
	product.EarlierPayouts:  {run: (*action).earlierPayouts},

	product.PercentOfMaximum: {each((*action).percentOfMaximum), true},
	product.ProgrammeMaximum: {run: (*action).programmeMaximum},
	product.InsurerShare:     {run: (*action).insurerShare},
	product.WholeSum:         {(*action).wholeSum, true},
	product.PublicShare:      {run: (*action).publicShare},
	product.CoOwners:         {run: (*action).coOwners},
	product.Assignee:         {run: (*action).assignee},
}
