# The calculation, top to bottom. The maximum damage is the area times the quarter's price of a square metre.

damage:
  - step: lost-part
    clause: "10.5, 10.7"
    en: A destroyed part is damage to the home
    ru: Гибель отдельного элемента считается повреждением жилья
  - step: whole-sum
    id: lost-in-emergency
    clause: "5.2.1, 10.7"
    en: The whole home is lost in an emergency, so the programme's minimum is paid
    ru: Утрата жилья при ЧС, выплачивается минимальный объём обязательств
    also: ["5.2"]
    covers: [emergency]
    when: {facts: {emergency: true}}
  - step: whole-sum
    id: lost
    clause: "5.4, 10.7"
    en: The whole home is lost, so the sum insured is paid
    ru: Утрата жилья, выплачивается страховая сумма
    also: ["5.2.2"]
    covers: [home]
  - step: repair
    clause: "10.4, 10.5"
    en: "Damage[[ by the survey]]"
    ru: "[[Ущерб по акту осмотра||Размер ущерба]]"
  - step: percent-of-maximum
    clause: "10.4"
    en: Damage as a share of the maximum
    ru: Ущерб в доле от максимального
  - step: programme-maximum
    clause: "10.4"
    en: The programme's maximum damage
    ru: Максимальный размер ущерба по программе
    unless: {is: total-loss}

payout:
  - step: programme-share
    clause: "5.4, 10.7"
    en: Only the insurer's share is paid
    ru: Возмещается только доля страховщика
    when: {reading: {insurer-share: applies}}
    unless: {is: total-loss}
  - step: sum-insured
    clause: "5.4, 5.5"
    en: Sum insured
    ru: Страховая сумма
    also: ["5.1"]
  - step: public-share
    clause: "10.4"
    en: For information, the part left to the region's programme
    ru: Справочно, доля субъекта РФ по программе
  - step: other-insurers
    clause: "10.9"
    en: This insurer's share of all sums insured
    ru: Доля при двойном страховании
  - step: remaining-sum
    clause: "5.3"
    en: What earlier payouts left
    ru: Остаток суммы после прежних выплат
    when: {reading: {erosion: one-sum}}
  - step: remaining-sum
    id: remaining-for-risk
    clause: "5.3"
    en: What earlier payouts left
    ru: Остаток суммы после прежних выплат
    by_risk: true
    when: {reading: {erosion: per-peril}}
  - step: expense
    id: mitigation
    clause: &mitigation-law Civil Code art. 962 | ст. 962 ГК РФ
    en: Paid on top of the sum insured
    ru: Расходы возмещаются сверх страховой суммы
    also: ["10.1.3"]
    on_top: true
    when: {expense: mitigation}
  - step: value-ratio
    id: mitigation-ratio
    clause: *mitigation-law
    en: In the ratio of sum to value
    ru: В пропорции суммы к стоимости
    when: {expense: mitigation, reading: {mitigation-share: ratio}, gives: cover_value}
  - step: formula
    id: mitigation-programme-ratio
    clause: *mitigation-law
    en: In the ratio of sum to value, the programme's maximum standing for the value
    ru: В пропорции суммы к стоимости; за стоимость принят максимальный ущерб по программе
    amount: amount * min(1, sum_insured / (programme_area * programme_price))
    when: {expense: mitigation, reading: {mitigation-share: ratio}}
    unless: {gives: cover_value}
  - step: other-insurers
    id: mitigation-other-insurers
    clause: "10.9"
    en: This insurer's share of all sums insured
    ru: Доля при двойном страховании
    when: {expense: mitigation}
  - step: recoveries
    clause: "10.9"
    en: Received from others
    ru: Получено от третьих лиц
    damage_first: true
  - step: assignee
    clause: "2.3.1"
    en: The region, under an assignment
    ru: Субъект РФ по уступке требования
    when: {is: total-loss, facts: {assigned_to_region: true}}
  - step: co-owners
    clause: "2.3"
    en: Shared among the owners
    ru: Делится между собственниками

warnings:
  - id: decree-433
    clause: "10.7"
    en: "[[A payout for damage follows Government Decree 433, whose text is not modelled; check this figure against it
      and the programme]]"
    ru: "[[Выплата при повреждении определяется по Постановлению Правительства № 433, текст которого в расчёт не
      заложен; сверьте сумму с ним и с программой]]"
    when: {is: [paying, repaired]}
  - id: value-unused
    clause: "10.4"
    en: "[[An item's value counts only if it is destroyed: a repair is not capped at it, and a percentage of damage is
      of the whole home]]"
    ru: "[[Стоимость позиции учитывается только при её гибели: ремонт ею не ограничен, а процент повреждения считается
      от всего жилья]]"
    when:
      - {gives: [value, damage_percent], is: repaired}
      - {gives: value, is: repaired, formula: {value: claimed_amount - value, above: 0}}
  - id: sum-above-value
    clause: Civil Code art. 951 | ст. 951 ГК РФ
    en: "[[The programme's sum is above the stated value, and the payout is not cut to that value; by law the excess
      may be void]]"
    ru: "[[Сумма по программе выше указанной стоимости, и выплата этой стоимостью не ограничена; по закону договор в
      части превышения может быть ничтожен]]"
    when: {is: [over-insured, paying]}
  - id: assignment-needs-loss
    clause: "2.5"
    en: The claim can be assigned to the region only when the home is lost, so the owners are paid
    ru: Уступка региону возможна только при утрате жилья, поэтому выплату получают собственники
    when: {facts: {assigned_to_region: true}}
    unless: {is: total-loss}
  - id: region-payment-term
    clause: "10.2(б)"
    en: The region is paid within 15 working days of the notice of assignment, but not before the claim is accepted
    ru: Выплата региону — в течение 15 рабочих дней с уведомления об уступке, но не ранее признания случая страховым
    when: {is: [paying, total-loss], facts: {assigned_to_region: true}}
  - fact: assigned_without_consent
    clause: "2.5"
    en: The claim was assigned to a third party without the insurer's written consent, which is required
    ru: Требование уступлено третьему лицу без обязательного письменного согласия страховщика
  - fact: owner_changed
    clause: "7.4"
    en: The home changed hands; the policy passes to an eligible new owner, who must give notice within a month
    ru: Собственник сменился; договор переходит к новому, если он отвечает правилам; уведомить нужно в течение месяца
  - fact: undisclosed_risk
    clause: "9.2.1, 9.2.3, 9.4.6"
    en: A material fact or a rise in risk was not disclosed; the insurer may seek to end or void the policy by law
    ru: Не сообщено о существенных обстоятельствах или росте риска; страховщик вправе по закону требовать расторжения
      или недействительности договора
  - fact: authorities_told_late
    clause: "10.1.1"
    en: The authorities were not told within 24 hours; the rulebook sets no penalty
    ru: В компетентные органы не сообщено в течение 24 часов; последствий правила не устанавливают
  - fact: repaired_before_inspection
    clause: "10.1.4"
    en: The home was altered before the survey, which only safety or limiting the damage allows
    ru: Картина ущерба изменена до осмотра; это допустимо только ради безопасности людей или уменьшения ущерба
  - fact: subrogation_waived
    clause: "11.4"
    en: The holder gave up the claim against the person at fault, which frees the insurer in whole or part
    ru: Страхователь отказался от требования к виновному; страховщик освобождается от выплаты полностью или частично
  - id: subrogation
    clause: "11.1, 11.3"
    en: The claim against the person at fault passes to the insurer, up to the payout
    ru: К страховщику в пределах выплаты переходит право требования к виновному
    when:
      - {is: paying, facts: {culprit: true}}
      - {is: paying, peril: water, facts: {water_source: neighbour}}
      - {is: paying, peril: [vehicle, terrorism]}
    subrogates: true

deadlines:
  - what: notice
    clause: "10.1.2"
    en: Notice within 5 working days
    ru: Уведомление в течение 5 рабочих дней
    within: 5 working days
    from: loss
  - what: claim
    clause: "10.1.6"
    en: A written claim within 10 working days of the event
    ru: Заявление в течение 10 рабочих дней после события
    within: 10 working days
    from: loss
  - what: decision
    clause: "10.2(б)"
    also: ["10.3"]
    en: A decision within 15 working days of the last document; a refusal is sent within 3 working days of the decision
    ru: Решение в течение 15 рабочих дней после получения всех документов; отказ направляется в течение 3 рабочих дней
      после решения
    within: 15 working days
    from: documents_complete
  - what: payment
    clause: "10.2(б)"
    en: Payment within the same 15 working days
    ru: Выплата в те же 15 рабочих дней
    within: 15 working days
    from: documents_complete

documents:
  - id: claim-form
    clause: "10.1.6"
    en: Claim form, identity document, bank details and any power of attorney
    ru: Заявление, паспорт, банковские реквизиты, доверенность представителя
  - id: title
    clause: "10.1.6"
    en: Title or social tenancy, the policy and proof of paying the premium
    ru: Документ о праве или договор соцнайма, полис, документ об уплате премии
  - id: emergency-report
    clause: "10.1.6(з)"
    en: Survey report, and the region's paper placing the home in the emergency zone
    ru: Акт обследования и документ региона о зоне ЧС
    when: {facts: {emergency: true}}
  - id: fire-report
    clause: "10.1.6(з)"
    en: Fire report, technical findings and the ruling on a criminal case
    ru: Акт о пожаре, техническое заключение, постановление по уголовному делу
    when: {peril: [fire, lightning]}
  - id: crime-rulings
    clause: "10.1.6(з)"
    en: The verdict, or the ruling that suspends or closes the case
    ru: Приговор либо постановление о приостановлении или прекращении дела
    when: {peril: fire, facts: {criminal_case: true}}
  - id: authority-report
    clause: "10.1.6(з)"
    en: Papers of the police, emergency or gas service
    ru: Документы МВД, МЧС или газовой службы
    when: {peril: [explosion, terrorism, aircraft, vehicle, animal, falling-object]}
  - id: water-report
    clause: "10.1.6(з)"
    en: The building managers' stamped report
    ru: Акт эксплуатирующей организации с печатью
    when: {peril: water}
  - id: weather-report
    clause: "10.1.6(з)"
    en: Papers of Roshydromet or the emergency service
    ru: Документы Росгидромета или МЧС
    when: {peril: [earthquake, volcano, flood, wind, tsunami, landslide, avalanche, rain, snow, hail]}
  - id: no-assignment
    clause: "10.1.6(и)"
    en: The region's confirmation that the claim was not assigned to it
    ru: Справка региона об отсутствии уступки требования
    when: {is: total-loss}
    unless: {facts: {assigned_to_region: true}}
