# Quotes, lapses and refunds. The surrender and paid-up tables belong to each policy, so the case gives them.

eligibility:
  - id: basic-programme
    clause: "1.2.1, 2.2"
    en: The basic programme is compulsory, and term life is missing
    ru: Базовая программа обязательна, а страхования на срок в договоре нет
    also: ["2.2.1"]
    unless: {holds: term-life}
  - id: basic-endowment
    clause: "1.2.1, 2.2"
    en: The basic programme is compulsory, and the endowment is missing
    ru: Базовая программа обязательна, а страхования на дожитие в договоре нет
    also: ["2.2.2"]
    unless: {holds: endowment}
  - id: too-young
    clause: "1.4"
    en: The insured person is under 18, counting by year of birth
    ru: Застрахованному меньше 18 лет, считая по году рождения
    also: ["1.2.3"]
    when: {measures: {age: {below: 18}}}
  - id: too-old
    clause: "1.4"
    en: The insured person is over 65, counting by year of birth
    ru: Застрахованному больше 65 лет, считая по году рождения
    when: {cover: [term-life, endowment], measures: {age: {above: 65}}}
  - id: illness-too-old
    clause: "2.3.1.1"
    en: Critical illness cover cannot start over the age of 55
    ru: Программа СОЗ не может начаться в возрасте старше 55 лет
    when: {cover: critical-illness, measures: {age: {above: 55}}}
  - id: term-length
    clause: "4.2"
    en: The term must be from 5 to 30 years
    ru: Срок договора должен быть от 5 до 30 лет
    when:
      - {measures: {term_years: {below: 5}}}
      - {measures: {term_years: {above: 30}}}
  - id: ends-too-late
    clause: "4.2"
    en: The insured person would be over 70 at the end
    ru: На конец срока застрахованному будет больше 70 лет
    also: ["1.4"]
    when: {measures: {age_at_end: {above: 70}}}

premium:
  id: premium
  clause: "3.3"
  en: Premium for a year
  ru: Премия за год
  per: year
  first_due: start
  plans: [{id: yearly}, {id: half-yearly}, {id: quarterly}, {id: single}]
  instalments: {id: instalments, clause: "3.4", en: Paid in equal instalments, ru: Уплата равными взносами}

paid_up:
  id: paid-up
  clause: "3.6, 4.5"
  also: ["4.8.4"]
  en: The policy is paid-up, with a smaller sum
  ru: Договор переведён в оплаченный с уменьшенной суммой
  above: 30000
  table_cover: term-life
  savings_cover: endowment
  shares:
    - {years: {at_least: 5, at_most: 9}, share: 25%, clause: "3.6.1"}
    - {years: {at_least: 10, at_most: 19}, share: 50%, clause: "3.6.2"}
    - {years: {at_least: 20, at_most: 30}, share: 75%, clause: "3.6.3"}

# The first ending that fits is used.
endings:
  - id: first-premium-unpaid
    clause: "4.3"
    en: The first instalment was not paid in full, so whatever came in goes back
    ru: Первый взнос не уплачен полностью, поступившие деньги возвращаются
    when: {reason: [non-payment, withdrawal], is: first-premium-unpaid}
    method: all-paid
    due: {within: 14 working days, from: received, clause: "4.3"}
  - id: insured-died
    clause: "4.4"
    en: The insured person's death ends cover with a claim, not a refund
    ru: Смерть застрахованного прекращает страхование и влечёт выплату, а не возврат
    when:
      - {reason: death}
      - {facts: {died: {below: 0}}}
    method: nothing
    warning:
      clause: "4.10"
      en: "[[Use polis settle for the benefit. ]]If only the holder died, the general rules decide[[, and they are not
        modelled]]"
      ru: "[[Выплату рассчитывает polis settle. ]]Если умер только страхователь, действуют общие правила[[, которые в
        расчёт не заложены]]"
    covers_day: true
  - id: surrender
    clause: "3.7, 4.7"
    en: The policy is surrendered
    ru: Договор расторгнут, и причитается только выкупная сумма
    when: {reason: [withdrawal, agreement]}
    method: surrender
    bonus_clause: "4.8.3"
    less: [arrears]
    due: {within: 30 days, from: terminated, clause: "4.7"}
  - id: non-payment
    clause: "4.5, 4.6"
    en: An instalment stayed unpaid beyond its grace period
    ru: Взнос не уплачен и в льготный период
    when: {reason: non-payment}
    method: lapse
    bonus_clause: "4.8.3"
    due: {within: 30 days, from: received, clause: "4.7"}
