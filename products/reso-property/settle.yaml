# The calculation, top to bottom.

damage:
  - step: repair
    clause: "11.7"
    en: Repair costs
    ru: Стоимость ремонта
  - step: unpaid-costs
    clause: "11.7"
    en: Not a repair cost
    ru: Затраты, которые не возмещаются
  - step: wear
    clause: "11.9"
    en: Wear on materials
    ru: Износ материалов
    applies_to: [materials]
    unless: {wear: waived}
  - step: destroyed
    clause: "11.5.1"
    en: Lost, at its value on the day
    ru: Гибель или утрата, стоимость на день события
    also: ["11.4", "11.5", "11.6(г)"]
    value_on: loss
  - step: total-loss
    clause: "11.4, 11.5.1"
    en: Total loss, as repair costs its value or more
    ru: Полная гибель, ремонт не дешевле стоимости
    when_repair: at-least-value
    value_on: loss
  - step: salvage
    clause: "11.5.1"
    en: Salvage
    ru: Годные остатки
    allows: [abandonment]
  - step: repair-within-value
    clause: "11.5.2"
    en: Repair is paid up to the value on the day
    ru: Ремонт в пределах стоимости на день события
  - step: pipe-length
    clause: "4.2.1"
    en: Only 2 metres of pipe are paid
    ru: Возмещаются только 2 метра трубы
    metres: 2
    when: {peril: water}
    unless: {stated: water_source, facts: {water_source: neighbour}}
  - step: cap
    id: fitting-limit
    clause: "4.2.1(а)"
    en: Limit on taps, radiators and other fittings
    ru: Лимит на краны, радиаторы и другие приборы
    share: 0.1%
    of: sums
    when: {peril: water, is: fitting}
    unless: {stated: water_source, facts: {water_source: neighbour}}

payout:
  - step: deductible
    id: deductible-first
    clause: "6.8"
    en: Deductible
    ru: Франшиза
    allows: [conditional]
    when: {reading: {deductible-order: before-ratio}}
  - step: underinsurance
    clause: "6.4"
    en: Insured below value
    ru: Неполное страхование
    by_item: true
  - step: other-insurers
    clause: "11.11"
    en: This insurer's share of all sums insured
    ru: Доля при двойном страховании
    within_value: true
  - step: inventory
    clause: "6.3"
    en: The listed thing's own sum
    ru: Страховая сумма предмета по перечню
    within_value: true
  - step: sum-insured
    clause: "11.2"
    en: Sum insured
    ru: Страховая сумма
    also: ["1.9", "6.1"]
  - step: insured-value
    clause: "6.5"
    en: The sum above the value is void
    ru: Сумма сверх стоимости ничтожна
  - step: remaining-sum
    clause: "6.6"
    en: What earlier payouts left
    ru: Остаток суммы после прежних выплат
    within_value: true
  - step: sub-limits
    clause: "6.2"
    en: Limit in the policy
    ru: Лимит возмещения
    also: ["1.12"]
  - step: overall-sum
    clause: "11.10"
    en: The policy's overall sum
    ru: Общая страховая сумма
  - step: deductible
    clause: "6.8"
    en: Deductible
    ru: Франшиза
    also: ["1.11", "11.2"]
    allows: [conditional]
    when: {reading: {deductible-order: after-ratio}}
  - step: expense
    id: mitigation
    clause: "11.3"
    en: Paid on top of the sum insured
    ru: Расходы возмещаются сверх страховой суммы
    on_top: true
    when: {expense: [mitigation, clearing]}
  - step: value-ratio
    clause: "11.3"
    en: In the ratio of sum to value
    ru: В пропорции суммы к стоимости
    when: {expense: mitigation}
  - step: cap
    id: expenses-limit
    clause: "11.3"
    en: Limit on mitigation and clearing
    ru: Лимит на уменьшение убытка и расчистку
    share: 10%
    of: cover
    per: cover
    when: {expense: [mitigation, clearing], reading: {clearing-limit: per-cover}}
    unless: {option: expenses-in-full}
  - step: cap
    id: expenses-limit-together
    clause: "11.3"
    en: Limit on mitigation and clearing
    ru: Лимит на уменьшение убытка и расчистку
    share: 10%
    of: damaged-sums
    when: {expense: [mitigation, clearing], reading: {clearing-limit: all-damaged}}
    unless: {option: expenses-in-full}
  - step: expense
    id: document-costs
    clause: "11.8"
    en: Fees paid to the authorities
    ru: Оплата документов компетентных органов
    when: {expense: documents}
  - step: within-sums
    clause: "11.10"
    en: Within the sum insured
    ru: В пределах страховой суммы
    per: cover
    when: {expense: documents}
  - step: exclusion
    id: own-expert
    clause: "11.14"
    en: Each side pays for its own expert
    ru: Экспертизу оплачивает заказавшая её сторона
    when: {expense: expertise}
  - step: sub-limits
    id: expense-sub-limits
    clause: "6.2"
    en: Limit in the policy
    ru: Лимит по договору
    when: {expense: [mitigation, clearing, documents]}
  - step: recoveries
    clause: "11.12"
    en: Received from others
    ru: Получено от третьих лиц
    damage_first: true

warnings:
  - fact: vacated
    clause: "4.3.4"
    en: The building was vacated for over 60 days, which must be reported, and the insurer may suspend cover
    ru: Строение освобождено более чем на 60 дней; об этом нужно сообщить, страховщик вправе приостановить договор
  - fact: theft_risk_raised
    clause: "4.4.4, 9.1"
    en: Over 40 days' absence, building works, a faulty alarm or lost keys raised the risk, which must be reported in 24
      hours
    ru: Отсутствие жильцов свыше 40 дней, ремонт, неисправная сигнализация или утрата ключей повысили риск; сообщить
      нужно в течение 24 часов
    when: {peril: [burglary, robbery]}
  - fact: risk_increased
    clause: "9.1, 9.3"
    en: A rise in risk, such as letting or building works, must be reported in 24 hours, and the insurer may ask for new
      terms
    ru: Об увеличении риска, например аренде или стройке, сообщают в течение 24 часов; страховщик вправе потребовать
      новых условий или доплаты
    also: ["9.2"]
  - id: one-cause
    clause: "4.9"
    en: "If this and an earlier loss had one first cause, they are one event with one deductible[[, so put their items
      in one loss]]"
    ru: "Если у этого и прежнего убытка одна первопричина, это один страховой случай с одной франшизой[[; объедините их
      позиции в один убыток]]"
    when:
      - {is: same-peril-loss}
      - {is: same-day-loss}
  - id: break-in-damage
    clause: "4.5.1"
    en: "Damage to the structure in a break-in is paid under the unlawful acts risk too[[; for a thing stolen from it,
      that risk is not enough]]"
    ru: "Повреждение конструкций при взломе возмещается и по риску противоправных действий[[; для похищенного этого
      риска недостаточно]]"
    when: {peril: burglary, cover: structure}
    unless: {insures: burglary}
  - id: raised-above-value
    clause: "6.5"
    en: A change raises the sum insured above the stated value, and the excess is void[[; if the value has risen too,
      state the new one]]
    ru: Страховая сумма увеличена сверх действительной стоимости и в этой части ничтожна[[; если стоимость тоже выросла,
      укажите новую]]
    when: {is: raised-above-value}
  - id: clearing-other-insurers
    clause: "11.3, 11.11"
    en: The rulebook does not share these costs with the other insurers, so they are paid in full; the others may owe a
      part
    ru: Правила не делят эти расходы с другими страховщиками, поэтому они возмещены полностью; часть могут быть должны
      другие
    when: {expense: [mitigation, clearing], is: [insured-elsewhere, paying]}
  - id: premium-owing
    clause: "11.15"
    en: The rest of the premium must be paid before the claim is made
    ru: До обращения за выплатой нужно уплатить остаток премии
    when: {is: [premium-owing, paying]}
    unless: {option: claim-before-premium}
  - id: criminal-case
    clause: "10.5.4"
    en: The insurer may put off its decision until a verdict, or until the criminal case is suspended
    ru: Страховщик вправе отложить решение до приговора или приостановления уголовного дела
    when: {is: paying, facts: {criminal_case: true}}
  - fact: duties_neglected
    clause: "10.5.5"
    en: The holder neglected a duty such as draining pipes or locking up, so the insurer may refuse
    ru: Страхователь не исполнил обязанность, например не слил воду или не запер двери; страховщик вправе отказать
    also: ["4.2.3", "4.4.3", "10.2.3", "10.2.4"]
  - fact: authorities_not_told
    clause: "10.3.1, 10.5.5"
    en: The authorities were not told in writing within 24 hours, so the insurer may refuse
    ru: В компетентные органы не заявлено письменно в течение 24 часов; страховщик вправе отказать
  - fact: inspection_refused
    clause: "10.3.5, 10.5.5"
    en: The insurer was not let in to inspect, so it may refuse
    ru: Имущество не предъявлено к осмотру; страховщик вправе отказать
  - fact: property_returned
    clause: "10.3.9"
    en: The payout for a thing that came back must be returned, less the cost of mending it
    ru: Возмещение за найденную вещь возвращается за вычетом расходов на её ремонт
  - fact: misrepresentation
    clause: "10.5.1"
    en: The holder knowingly misstated the risk, so the insurer may seek to void the policy
    ru: Сообщены заведомо ложные сведения о риске; страховщик вправе требовать признания договора недействительным
    also: ["10.2.1"]
  - fact: no_mitigation
    clause: "11.18(б)"
    en: The holder chose not to limit the damage, so the insurer may refuse
    ru: Страхователь намеренно не уменьшал ущерб; страховщик вправе отказать
    also: ["10.3.2"]
  - fact: false_documents
    clause: "11.18(в)"
    en: The holder gave false statements or documents, so the insurer may refuse
    ru: Представлены заведомо ложные сведения или документы; страховщик вправе отказать
  - fact: subrogation_waived
    clause: "11.18(г)"
    en: The holder withheld what is needed to sue the person at fault, so the insurer may refuse
    ru: Не переданы документы для суброгации; страховщик вправе отказать
  - fact: repaired_before_inspection
    clause: "11.18(д)"
    en: Repair before inspection hides the cause or the extent, so the insurer may refuse
    ru: Ремонт до осмотра не позволяет установить причину или размер ущерба; страховщик вправе отказать
    also: ["10.3.4"]
  - id: subrogation
    clause: "1.13, 10.3.8"
    en: The claim against the person at fault passes to the insurer, up to the payout
    ru: К страховщику в пределах выплаты переходит право требования к виновному
    when:
      - {is: paying, facts: {culprit: true}}
      - {is: paying, peril: water, facts: {water_source: neighbour}}
      - {is: paying, peril: [burglary, robbery, vandalism, vehicle, terrorism]}
    subrogates: true

deadlines:
  - what: notice
    clause: "10.3.3"
    en: Written notice within 3 days of learning of the loss
    ru: Письменное уведомление в течение трёх суток с момента, когда стало известно
    within: 3 days
    from: discovered
    missed: {clause: "11.18(а)", en: The insurer may refuse, ru: Страховщик вправе отказать}
  - what: payment
    clause: "10.6.4"
    en: Payment within 15 working days of the last document
    ru: Выплата в течение 15 рабочих дней после получения всех документов
    within: 15 working days
    from: documents_complete

documents:
  - id: claim-form
    clause: "10.3.6"
    en: Claim form, policy and any power of attorney
    ru: Заявление, полис, доверенность представителя
  - id: title
    clause: "10.3.6"
    en: Proof of ownership and value
    ru: Документы о праве на имущество и его стоимости
  - id: damage-list
    clause: "10.3.6"
    en: List of what was damaged and saved
    ru: Перечень повреждённого и спасённого имущества
  - id: authority-report
    clause: "10.3.6"
    en: Report of the police, fire service or other authority
    ru: Документы полиции, пожарного надзора или иного компетентного органа
    unless: {peril: [water, earthquake, volcano, flood, wind, tsunami, landslide, avalanche, hail]}
  - id: weather-report
    clause: "10.3.6"
    en: Weather or seismic service certificate
    ru: Справка метеорологической или сейсмической службы
    when: {peril: [earthquake, volcano, flood, wind, tsunami, landslide, avalanche, hail]}
  - id: water-report
    clause: "10.3.6"
    en: Building service's report on the leak
    ru: Акт эксплуатирующей организации о заливе
    when: {peril: water}
