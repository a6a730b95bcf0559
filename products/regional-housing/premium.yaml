# Quotes and refunds. Everything is in roubles (10.10).

eligibility:
  - id: citizens-only
    clause: "2.2"
    en: Only a person can be the holder
    ru: Страхователем может быть только гражданин
    when: {holder: company}
  - id: one-year-term
    clause: "8.1"
    en: The term must be one year
    ru: Срок договора должен быть равен году
    when:
      - {measures: {term_years: {below: 1}}}
      - {measures: {term_years: {above: 1}}}

premium:
  id: premium
  clause: "6.2"
  also: ["6.3"]
  en: Premium for a year
  ru: Премия за год
  plans: [{id: single}, {id: half-yearly}, {id: quarterly}, {id: monthly}]
  instalments: {id: instalments, clause: "6.4", en: Paid as the policy sets, ru: Порядок уплаты премии}

cooling_off:
  - id: own-cooling-off
    before: statutory-cooling-off
    clause: "8.8"
    en: Cooling-off under the rulebook
    ru: Период охлаждения по правилам страхования
    period: 14 days
    due: {within: 10 working days, from: received, clause: "8.8"}

# The first ending that fits is used.
endings:
  - id: ineligible
    clause: "3.8"
    en: The home could not be insured, so there was no contract and everything goes back
    ru: Жильё не подлежало страхованию, договор не заключён, премия возвращается полностью
    when: {reason: ineligible}
    method: all-paid
    due: {within: 10 working days, from: received, clause: "3.8"}
  - id: lost-by-insured-event
    clause: "8.7.1"
    en: It was an insured event that ended the risk, so no premium goes back
    ru: Риск отпал вследствие страхового случая, поэтому премия не возвращается
    when: {reason: risk-ceased, is: all-lost}
    method: nothing
  - id: risk-ceased
    clause: "8.7.1"
    en: The risk has ceased, so the premium from the next day goes back
    ru: Риск отпал, премия со следующего дня возвращается
    when: {reason: risk-ceased}
    method: pro-rata
    covers_day: true
  - id: withdrawal
    clause: "8.7.3"
    en: Nothing is returned when the holder withdraws
    ru: При отказе страхователя премия не возвращается
    when: {reason: withdrawal}
    method: nothing
    not_before_request: true
    covers_request_day: true
  - id: new-owner
    clause: "7.4"
    en: The policy does not end, but passes to the new owner, who must give notice within a month
    ru: Договор не прекращается, а переходит к новому собственнику; он обязан уведомить страховщика в месячный срок
    when: {reason: [sale, death]}
    method: nothing
    effect: passes
  - id: non-payment
    clause: "6.6"
    en: A missed instalment suspends cover, and nothing is returned
    ru: Неуплата взноса приостанавливает страхование без возврата премии
    when: {reason: non-payment}
    method: nothing
    effect: suspends
  - id: no-refund
    clause: "8.7.4"
    en: The rulebook sets no refund on this ground
    ru: По этому основанию возврат правилами не установлен
    method: nothing
    warning:
      clause: "8.7.4"
      en: The law or the region's programme may set a refund
      ru: Возврат может быть установлен законом или программой региона
