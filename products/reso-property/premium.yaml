# Quotes, refunds and foreign currency.

eligibility:
  - id: above-value
    clause: "6.5"
    en: The sum insured is above the value, and would be void in the excess
    ru: Страховая сумма выше стоимости и в части превышения ничтожна
    when: {is: over-insured}
  - id: valuables-need-list
    clause: "3.3"
    en: Valuables are insured only with a list of things and sums
    ru: Ценности страхуются только с перечнем предметов и сумм
    when: {cover: valuables}
    unless: {is: inventoried}
  - fact: no_expert_report
    clause: "3.3"
    en: Art, rarities or religious objects with no licensed expert's report
    ru: Предметы искусства, культа или раритеты без заключения лицензированного эксперта

premium:
  id: premium
  clause: "7.1"
  en: Premium for a year
  ru: Премия за год
  plans: [{id: single}, {id: yearly}, {id: half-yearly}, {id: quarterly}, {id: monthly}]
  instalments: {id: instalments, clause: "7.4", en: Paid as the policy sets, ru: Порядок уплаты премии}
  extra: {id: extra-premium, clause: "7.1", en: Extra premium for the added sum, ru: Доплата за увеличение суммы}

# The first ending that fits is used.
endings:
  - id: lost-by-insured-event
    clause: "8.13"
    en: It was an insured event that ended the risk, so no premium goes back
    ru: Риск отпал вследствие страхового случая, поэтому премия не возвращается
    when: {reason: risk-ceased, is: all-lost}
    method: nothing
  - id: risk-ceased
    clause: "8.13"
    en: The risk has ceased, so the unused premium goes back
    ru: Риск отпал, премия за оставшийся срок возвращается
    when: {reason: risk-ceased}
    method: pro-rata
  - id: formula-conditions
    clause: "8.14"
    en: A refund needs a term of a year or more and the whole premium paid
    ru: Возврат возможен при сроке от года и полностью уплаченной премии
    when:
      - {reason: [sale, death], measures: {term_years: {below: 1}}}
      - {reason: [sale, death], is: premium-owing}
    method: nothing
  - id: withdrawal-conditions
    clause: "8.12, 8.14"
    en: A refund needs a term of a year or more and the whole premium paid
    ru: Возврат возможен при сроке от года и полностью уплаченной премии
    when:
      - {reason: withdrawal, reading: {withdrawal-refund: formula}, measures: {term_years: {below: 1}}}
      - {reason: withdrawal, reading: {withdrawal-refund: formula}, is: premium-owing}
    method: nothing
    not_before_request: true
  - id: sale-or-death
    clause: "8.14, 8.15"
    en: Refund on a sale or the holder's death
    ru: Возврат при отчуждении имущества или смерти страхователя
    when: {reason: [sale, death]}
    method: formula
    keeps: 35%
    less: [payouts]
  - id: withdrawal-formula
    clause: "8.15, 8.16"
    en: Refund on withdrawal, by the formula
    ru: Возврат при отказе от договора по формуле
    also: ["8.12"]
    when: {reason: withdrawal, reading: {withdrawal-refund: formula}}
    method: formula
    keeps: 35%
    less: [payouts]
    not_before_request: true
  - id: withdrawal
    clause: "8.12, 8.16"
    en: The rulebook sets no refund on withdrawal
    ru: При отказе от договора возврат правилами не установлен
    when: {reason: withdrawal}
    method: nothing
    not_before_request: true
  - id: no-refund
    clause: "8.16"
    en: Nothing is returned on this ground
    ru: По этому основанию премия не возвращается
    also: ["9.4"]
    method: nothing

exchange:
  premium:
    id: premium-rate
    clause: "7.3"
    en: In roubles at the day's rate
    ru: В рублях по курсу ЦБ РФ на день уплаты
  payout:
    id: payout-rate
    clause: "11.17"
    also: ["6.9"]
    en: In roubles at the payment day's rate, within the cap
    ru: В рублях по курсу на день выплаты, не выше предела
    rate_on: paid
    cap: 20%
    cap_over: loss
    total_loss_only: true
