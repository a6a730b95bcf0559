# Quotes, refunds and foreign currency.

premium:
  id: premium
  clause: "6.1"
  en: Premium for a year
  ru: Премия за год
  plans: [{id: single}, {id: yearly}, {id: half-yearly}, {id: quarterly}, {id: monthly}]
  instalments: {id: instalments, clause: "6.3", also: ["9.6.1"], en: Paid as the policy sets, ru: Порядок уплаты премии}
  extra:
    id: extra-premium
    clause: "14.3"
    en: Extra premium for the added sum
    ru: Доплата за восстановление или увеличение суммы

# The first ending that fits is used.
endings:
  # Liability secures no loan.
  - {id: statutory-loan-refund, remove: true}
  - {id: loan-repaid-outside-the-law, remove: true}
  - {id: loan-repaid-before-the-law, remove: true}
  - id: risk-ceased
    clause: "9.8, 9.9"
    en: The risk has ceased, so the unused premium goes back
    ru: Риск отпал, премия за оставшийся срок возвращается
    when: {reason: risk-ceased}
    method: pro-rata
  - id: risk-increase
    clause: "9.10"
    en: Ended over a rise in risk, so the unused premium goes back less expenses
    ru: Прекращение из-за увеличения риска, возврат за оставшийся срок за вычетом расходов
    when: {reason: risk-increase}
    method: pro-rata
    less: [expenses]
  - id: withdrawal
    clause: "9.12.1"
    en: Nothing is returned when the holder withdraws
    ru: При отказе страхователя премия не возвращается
    when: {reason: withdrawal}
    method: nothing
    notice: {period: 30 days, clause: "9.12"}
  - id: insurer-demand
    clause: "9.12.2"
    en: The insurer ends it, so everything paid goes back
    ru: Расторжение по требованию страховщика, взносы возвращаются полностью
    when: {reason: insurer-demand}
    method: all-paid
    notice: {period: 30 days, clause: "9.12"}
  - id: holder-breach
    clause: "9.12.2"
    en: Ended for the holder's breach, so the unused premium goes back less expenses
    ru: Расторжение из-за нарушения правил, возврат за оставшийся срок за вычетом расходов
    when: {reason: holder-breach}
    method: pro-rata
    less: [expenses]
    notice: {period: 30 days, clause: "9.12"}
  - id: non-payment
    clause: "11.1.3"
    en: The rulebook sets no refund after a missed instalment
    ru: При неуплате взноса возврат правилами не установлен
    when: {reason: non-payment}
    method: nothing
  - id: no-refund
    clause: "9.11, 11.1"
    also: ["11.1.4"]
    en: The rulebook sets no refund on this ground
    ru: По этому основанию возврат правилами не установлен
    method: nothing
    warning:
      clause: "9.8"
      en: "[[If this also ended the risk, use reason risk-ceased. ]]An agreement may set its own refund"
      ru: "[[Если при этом отпал и риск, укажите причину «риск отпал». ]]Иной возврат может установить соглашение
        сторон"

exchange:
  premium:
    id: premium-rate
    clause: "6.2"
    en: In roubles at the day's rate
    ru: В рублях по курсу ЦБ РФ на день уплаты
  payout:
    id: payout-rate
    clause: "14.9"
    also: ["5.5"]
    en: In roubles at the payment day's rate, within the cap
    ru: В рублях по курсу на день выплаты, не выше предела
    rate_on: paid
    cap: 20%
    cap_over: loss
