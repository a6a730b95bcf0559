# Quotes, refunds and foreign currency.

eligibility:
  - id: above-value
    clause: "5.3.2"
    en: The sum insured may not be above the value
    ru: Страховая сумма не может превышать стоимость
    when: {is: over-insured}
  - id: expenses-alone
    clause: "6.1.2"
    en: Expenses are insured only together with property
    ru: Расходы страхуются только вместе с имуществом
    unless: {holds: [structure, finish, equipment, contents, valuables]}

premium:
  id: premium
  clause: "2.7"
  en: Premium for a year
  ru: Премия за год
  plans:
    - {id: single}
    - {id: 2, parts: [{share: 50%}, {share: 50%, after: 6 months}]}
    - {id: 3, parts: [{share: 50%}, {share: 25%, after: 3 months}, {share: 25%, after: 6 months}]}
    - id: 4
      parts: [{share: 50%}, {share: 20%, after: 3 months}, {share: 15%, after: 6 months}, {share: 15%, after: 9 months}]
  instalments:
    id: instalments
    clause: "9.1"
    en: "Paid from the conclusion day, by the rulebook's plan"
    ru: Уплата по графику со дня заключения договора
  extra:
    id: extra-premium
    clause: "5.3.6, 5.3.7.1"
    also: ["6.4.8.5"]
    en: Extra premium for the added sum
    ru: Доплата за восстановление или увеличение суммы

# The first ending that fits is used.
endings:
  - id: lost-by-insured-event
    clause: "7.6.2"
    en: It was an insured event that ended the risk, so no premium goes back
    ru: Риск отпал вследствие страхового случая, поэтому премия не возвращается
    when: {reason: risk-ceased, is: all-lost}
    method: nothing
  - id: risk-ceased
    clause: "7.6.2"
    en: The risk has ceased, so the unused premium goes back
    ru: Риск отпал, премия за оставшийся срок возвращается
    when: {reason: risk-ceased}
    method: pro-rata
  - id: withdrawal
    clause: "7.6.3"
    en: Nothing is returned when the holder withdraws
    ru: При отказе страхователя премия не возвращается
    when: {reason: withdrawal}
    method: nothing
  - id: demand-after-payout
    clause: "7.7"
    en: The insurer ends it after a payout, so nothing is returned
    ru: Расторжение по требованию страховщика после выплаты, премия не возвращается
    when: {reason: [insurer-demand, holder-breach, risk-increase], is: has-payouts}
    method: nothing
  - id: insurer-demand
    clause: "7.7"
    en: The insurer ends it, so the unused premium goes back
    ru: Расторжение по требованию страховщика, премия за оставшийся срок возвращается
    also: ["8.2", "8.4"]
    when: {reason: [insurer-demand, holder-breach, risk-increase]}
    method: pro-rata
    warning:
      clause: "7.7"
      en: The rulebook gives no formula for this refund, so it is worked out by the days left
      ru: Формулы этого возврата в правилах нет, поэтому он рассчитан пропорционально оставшимся дням
  - id: non-payment
    clause: "7.5"
    en: The rulebook sets no refund after a missed instalment
    ru: При неуплате взноса возврат правилами не установлен
    when: {reason: non-payment}
    method: nothing
  - id: sale
    clause: "2.11"
    en: A sale does not end the policy; the new owner must tell the insurer within 30 days
    ru: Продажа не прекращает договор; новый собственник обязан уведомить страховщика в течение 30 дней
    when: {reason: sale}
    method: nothing
    effect: passes
  - id: no-refund
    clause: "7.8"
    en: The rulebook sets no refund on this ground
    ru: По этому основанию возврат правилами не установлен
    method: nothing
    warning:
      clause: "7.6.2"
      en: "[[If this also ended the risk, use reason risk-ceased. ]]An agreement or a court may set its own refund"
      ru: "[[Если при этом отпал и риск, укажите причину «риск отпал». ]]Иной возврат может установить соглашение сторон
        или суд"

exchange:
  premium:
    id: premium-rate
    clause: Civil Code art. 317 | ст. 317 ГК РФ
    en: In roubles at the day's rate, the rulebook being silent
    ru: В рублях по курсу на день платежа, так как правила иного не устанавливают
  payout:
    id: payout-rate
    clause: "11.5"
    en: In roubles at the loss date's rate, within the cap
    ru: В рублях по курсу на день события, не выше предела
    rate_on: loss
    cap: 15%
    cap_over: concluded
