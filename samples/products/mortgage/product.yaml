# ILLUSTRATIVE. A made-up mortgage rulebook: a flat, its borrower and their neighbours. It is written in one language.
format: 1
id: mortgage
insurer: {en: Sample insurer}
title: {en: Mortgage insurance rules}
edition: {en: illustrative}

covers:
  - {id: flat, section: property, perils: [fire, water], en: Flat}
  - {id: disability, section: benefit, perils: [accident, illness], en: Disability}
  - {id: liability, section: liability, perils: [liability], en: Liability to neighbours}

duties:
  - {id: policy-copy, en: The policy to the lender}

facts:
  - {id: debt_share, type: percent, assume: 100%, en: This borrower's share of the debt}
  - {id: monthly_pay, type: amount, en: The victim's monthly pay}
  - {id: months_off, type: number, en: The victim's months off work}
  - {id: paid_by_holder, type: amount, en: What the holder has paid the victim}
  - {id: payment_term, type: period, assume: 30 days, en: The contract's term for a payout}

in_force:
  - {step: term, clause: "1.1", en: The loss is outside the term}
  - {step: suspension, same_day: true, clause: "1.2", en: Cover is suspended until the day that arrears are paid}
  - {step: insured-peril, clause: "1.3", en: This cover is not insured against this peril}

exclusions:
  - id: third-group
    clause: "2.1"
    en: Only disability of group 1 or 2 is insured
    when: {cover: disability}
    unless: {case: {benefit.group: [1, 2]}}

damage:
  - {step: repair, clause: "3.1", en: Repair costs}
  - {step: destroyed, pays: sum-insured, clause: "3.2", en: A lost flat is paid at its sum insured}
  - step: total-loss
    clause: "3.2"
    en: A repair that costs the flat's value just before the loss is paid at the sum insured
    when_repair: at-least-value
    tested_on: loss
    pays: sum-insured
  - {step: salvage, clause: "3.2", en: Salvage}
  - step: formula
    id: disability
    clause: "3.3"
    en: The borrower's share of the sum insured
    assess: sum_insured * debt_share
    once: true
    when: {cover: disability}
  - step: formula
    id: earnings
    clause: "3.4"
    en: Lost earnings
    assess: monthly_pay * months_off
    once: true
    when: {harm: lost-earnings}
  - {step: harm, when: {harm: property}, clause: "3.5", en: Harm to a neighbour's property}
  - {step: wear, applies_to: [harm], when: {harm: property}, clause: "3.5", en: Wear on a neighbour's property}

payout:
  - step: formula
    id: paid-by-holder
    clause: "4.1"
    en: What the holder has paid the victim already
    deduct: paid_by_holder
    when: {stated: paid_by_holder, section: liability}
  - {step: remaining-sum, clause: "4.2", en: What is left of the sum insured}
  - step: unpaid-premium
    clause: "4.3"
    en: Premium that is overdue on the day of the payout
    instalments: overdue
    on: paid

deadlines:
  - {what: notice, within: 72 hours, from: discovered, clause: "5.1", en: Notice within 72 hours}
  - {what: payment, within: payment_term, from: documents_complete, clause: "5.2", en: Payout in the contract's term}
  - {what: policy-copy, within: 5 working days, from: concluded, clause: "5.3", en: The lender gets the policy}
  - {what: refund, within: 10 working days, from: received, clause: "5.4", en: Refund within 10 working days}

premium:
  id: premium
  clause: "6.1"
  en: Premium for a year
  plans: [{id: single}]
  instalments: {id: instalments, clause: "6.1", en: Paid at once}

cooling_off:
  - {id: free-look, period: 20 days, in_full: true, companies: true, clause: "7.1", en: Any holder may withdraw}

endings:
  - {id: repaid, when: {reason: risk-ceased}, method: pro-rata, clause: "7.2", en: The loan is repaid early}
