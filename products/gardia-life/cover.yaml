# Is it covered? Every ground that fits is given.
# The general rules that 2.5 takes its exclusions from are not part of these terms, so those only raise a question.

in_force:
  - step: term
    clause: "4.4"
    en: The event is outside the term of the cover
    ru: Событие произошло вне срока страхования
    also: ["1.2.2"]
    unless: {peril: survival}
  - step: first-payment
    clause: "4.4"
    en: Cover starts the day after the first instalment is paid
    ru: Страхование начинается на следующий день после уплаты первого взноса
  - step: first-payment-window
    clause: "4.3"
    en: The first instalment was not paid in time, so cover never began
    ru: Первый взнос не уплачен в срок, и страхование не началось
    period: 60 days
  - step: lapse
    clause: "4.5"
    en: This cover ended when an instalment stayed unpaid beyond its grace period
    ru: Покрытие прекратилось, так как взнос не уплачен и в льготный период
    period: 60 days
  - step: grace
    clause: "3.5"
    en: The event is in a grace period; if the instalment stays unpaid, the policy ends or becomes paid-up from its due
      date
    ru: Событие пришлось на льготный период; если взнос не поступит, договор прекратится или станет оплаченным с даты,
      когда взнос подлежал уплате
  - step: terminated
    clause: "4.4, 4.10"
    en: The policy had been ended
    ru: Договор был прекращён досрочно

exclusions:
  - id: cover-not-held
    clause: "5.1"
    en: The policy does not include this risk
    ru: Риск не включён в договор
    also: ["2.1", "2.3"]
    unless: {is: held}
  - id: not-an-accident
    clause: "2.5"
    en: Accident covers pay only for an accident, never for illness
    ru: Страхование от несчастных случаев не распространяется на болезнь
    also: ["2.3.2"]
    when: {cover: [accident-death, disability, injury, incapacity, hospital], peril: [illness, survival]}
  - id: no-death-or-illness
    clause: "5.3, 5.5"
    en: Survival is not an event under this cover
    ru: Дожитие не является страховым случаем по этой программе
    when: {cover: [term-life, critical-illness], peril: survival}
  - id: died-after-term
    clause: "5.3"
    en: The death came after the term
    ru: Смерть наступила после окончания договора
    when: {cover: term-life, is: after-term}
  - id: already-died
    clause: "4.4"
    en: Cover ended with the death that has already been paid for
    ru: Страхование закончилось смертью, по которой уже произведена выплата
    when:
      - {cover: term-life, paid_on: term-life}
      - {cover: endowment, paid_on: [term-life, accident-death]}
  - id: illness-already-paid
    clause: "5.5"
    en: The lump sum for a critical illness is paid once, and has been for an earlier diagnosis
    ru: Выплата по смертельно опасному заболеванию единовременная и уже произведена по прежнему диагнозу
    when: {cover: critical-illness, paid_on: critical-illness}
  - id: after-death
    clause: "4.4"
    en: The insured person had died before this, which ended cover
    ru: Застрахованный умер раньше, и страхование прекратилось
    when: {facts: {died: {below: 0}}}
    unless: {cover: endowment}
  - id: not-survived-term
    clause: "5.4"
    en: The insured person did not live to the end of the term
    ru: Застрахованный не дожил до окончания срока
    when: {cover: endowment, facts: {died: {at_most: 0}}}
  - id: not-matured
    clause: "5.4"
    en: The endowment is paid on survival to the end of the term
    ru: Выплата по дожитию производится при дожитии до конца срока
    when: {cover: endowment}
    unless: {peril: [survival, other], is: at-term-end}
  - id: illness-waiting
    clause: "2.3.1.2"
    en: Diagnosed in the 180-day waiting period
    ru: Диагноз поставлен в 180-дневный период ожидания
    when: {cover: critical-illness, measures: {cover_day: {at_most: 180}}}
  - id: accident-waiting
    clause: "2.4"
    en: The accident was in the 10-day waiting period
    ru: Событие произошло в 10-дневный период ожидания
    when: {cover: [injury, incapacity], measures: {cover_day: {at_most: 10}}}
  - id: illness-cover-ended
    clause: "4.10.1"
    en: Critical illness cover ended on the anniversary after the 65th birthday
    ru: Программа СОЗ прекратилась в годовщину договора после 65-летия
    when: {cover: critical-illness, measures: {age_at_anniversary: {at_least: 65}}}
  - id: not-survived
    clause: "5.5.1"
    en: The insured person died within 30 days of the diagnosis
    ru: Застрахованный умер в течение 30 дней после события
    when: {cover: critical-illness, facts: {died: {at_most: 30}}}
  - fact: died_within_30_days
    clause: "5.5.1"
    en: The death, whose date is not given, came within 30 days of the diagnosis
    ru: Смерть, дата которой не указана, наступила в течение 30 дней после диагноза
    when: {cover: critical-illness}
    unless: {facts: {died: {}}}
  - fact: no_sick_note
    clause: "5.7.4"
    en: There is no official sick note
    ru: Нет листка нетрудоспособности
    when: {cover: incapacity}
  - fact: repeat_spell
    clause: "5.7.4, 5.7.5"
    en: A second spell after discharge, for the same accident
    ru: Повторный период после выписки по тому же несчастному случаю
    when: {cover: [incapacity, hospital]}
  - fact: general_exclusion
    clause: "2.5"
    en: An exclusion of the general rules or the rider's terms applies
    ru: Действует исключение из Общих правил или Дополнительных условий
    names_no_ground: true
