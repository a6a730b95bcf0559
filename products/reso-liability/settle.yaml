# The calculation, top to bottom. What is taken from the whole event is shared among the victims in proportion.

damage:
  - step: harm
    id: bodily-harm
    clause: "13.6.1"
    en: Harm to life and health
    ru: Вред жизни и здоровью
    also: ["13.6", "13.6.1.1", "13.6.1.2", "13.6.1.3", "1.6.1"]
    when: {harm: [lost-earnings, treatment, funeral]}
  - step: harm
    id: lost-support
    clause: "13.1"
    en: Owed under the law of damages
    ru: Вред, возмещаемый по закону
    when: {harm: lost-support}
  - step: harm
    id: property-harm
    clause: "13.6.2.1"
    en: Direct damage
    ru: Прямой ущерб
    also: ["13.6.2", "1.6.2"]
    when: {harm: property}
  - step: harm-total-loss
    clause: "13.6.2.1"
    en: Beyond repair, so paid at its value
    ru: Полная гибель, возмещается стоимость
    when: {harm: property}
  - step: harm
    id: costs
    clause: "13.6"
    en: Costs of the event
    ru: Расходы по страховому случаю
    also: ["13.6.1.4", "13.6.1.5", "13.6.1.6", "13.6.2.2", "13.6.2.3", "13.6.2.4"]
    when: {harm: [investigation, court-costs, rescue]}

payout:
  - step: sub-limits
    clause: "5.3"
    en: Limit for this kind of harm
    ru: Лимит по виду вреда
  - step: other-insurers
    clause: "13.7"
    en: This insurer's share of all limits
    ru: Доля в лимитах всех страховщиков
  - step: event-limit
    clause: "5.2"
    en: Limit for one event
    ru: Лимит на один случай
  - step: remaining-sum
    clause: "5.4, 14.3"
    en: What is left of the total limit
    ru: Остаток общего лимита
    also: ["5.1"]
    limits: 3
  - step: deductible
    clause: "8.1, 8.2"
    en: Deductible
    ru: Франшиза
    also: ["1.9"]
    allows: [conditional]
  - step: recoveries
    clause: "13.8"
    en: Compensated by others
    ru: Возмещено другими лицами

warnings:
  - fact: admitted_without_consent
    clause: "12.6"
    en: The holder admitted or settled the claim without the insurer's written consent
    ru: Страхователь признал или урегулировал требование без письменного согласия страховщика
  - fact: disputed
    clause: "13.4"
    en: The claim is disputed, so it is paid only on a final court ruling
    ru: Требование оспаривается и оплачивается только по вступившему в силу решению суда
  - id: criminal-case
    clause: "14.4"
    en: The insurer may put off payment until the investigation ends
    ru: Страховщик вправе отложить выплату до конца расследования
    when: {is: paying, facts: {criminal_case: true}}
  - fact: false_documents
    clause: "14.6"
    en: The holder gave false evidence or inflated the loss, so the insurer may refuse
    ru: Представлены ложные документы или завышен ущерб; страховщик вправе отказать

deadlines:
  - what: notice
    clause: "12.1.2"
    en: Notice within 5 days of learning of the harm
    ru: Сообщение за пять суток с момента, когда стало известно
    within: 5 days
    from: discovered
  - what: confirmation
    clause: "12.1.4"
    en: A letter within 7 days of the event
    ru: Письмо за 7 дней после происшествия
    within: 7 days
    from: loss
  - what: claim
    clause: "14.7"
    en: A claim within 2 years of the event
    ru: Требование о выплате за два года со дня события
    within: 2 years
    from: loss
    missed: {clause: "14.7", en: "The rulebook bars the claim, but the statutory limitation period may be longer", ru: "По правилам право на выплату погашено, но срок исковой давности может быть длиннее"}
  - what: payment
    clause: "14.1"
    en: Payment within 15 banking days of the last document
    ru: Выплата за 15 банковских дней после получения всех документов
    within: 15 working days
    from: documents_complete

documents:
  - id: claim-form
    clause: "13.5.4, 13.9"
    en: The holder's claim and the policy
    ru: Заявление страхователя и полис
    also: ["13.5"]
  - id: survey
    clause: "13.5.1"
    en: Surveyor's or commission's report on the cause
    ru: Аварийный сертификат или акт комиссии о причинах
  - id: victims-claims
    clause: "13.5.2"
    en: The victims' claims
    ru: Требования потерпевших
  - id: judgment
    clause: "13.5.3"
    en: The court's ruling
    ru: Решение суда
    when: {facts: {disputed: true}}
  - id: medical
    clause: "13.3"
    en: Medical and social security records, with bills
    ru: Медицинские документы, справки и счета
    when: {harm: [lost-earnings, treatment, funeral, lost-support]}
