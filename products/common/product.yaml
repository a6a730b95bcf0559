# What every product starts from: shared names, and the law that overrides any rulebook.
# A case may state only those facts and expenses that its product has a rule for.
format: 1

known_perils:
  - {id: fire, en: fire, ru: пожар, aliases: [возгорание, поджог, загорание, задымление, огонь]}
  - {id: lightning, en: lightning, ru: удар молнии, aliases: [молния]}
  - {id: explosion, en: explosion, ru: взрыв, aliases: [взрыв газа, взрыв бытового газа, хлопок газа]}
  - id: water
    en: water damage
    ru: залив
    aliases: [залитие, залив соседей, прорыв батареи, протечка, повреждение водой, затопление, потоп, затопили, залили,
      залив квартиры, течь, прорыв трубы, прорыв стояка, разрыв трубы, авария трубы, авария отопления,
      авария водопровода, вода, leak]
  - id: wind
    en: wind
    ru: сильный ветер
    aliases: [ветер, буря, ураган, шквал, смерч, storm, шторм, вихрь, порыв ветра]
  - {id: hail, en: hail, ru: град}
  - {id: earthquake, en: earthquake, ru: землетрясение}
  - {id: flood, en: flood, ru: наводнение, aliases: [паводок, половодье, подтопление]}
  - {id: landslide, en: landslide, ru: оползень, aliases: [обвал, камнепад, сель]}
  - {id: avalanche, en: avalanche, ru: лавина}
  - {id: snow, en: weight of snow, ru: давление снега, aliases: [снег, снегопад, снеговая нагрузка, тяжесть снега]}
  - {id: rain, en: prolonged rain, ru: продолжительный дождь, aliases: [дождь, ливень]}
  - {id: volcano, en: volcanic eruption, ru: извержение вулкана, aliases: [вулкан]}
  - {id: tsunami, en: tsunami, ru: цунами}
  - id: burglary
    en: burglary
    ru: кража со взломом
    aliases: [кража, хищение, взлом, кража с проникновением, квартирная кража]
  - {id: theft, en: theft with no break-in, ru: кража без взлома, aliases: [простая кража, кража без проникновения]}
  - {id: robbery, en: robbery, ru: грабёж, aliases: [разбой, ограбление, разбойное нападение]}
  - id: vandalism
    en: malicious damage
    ru: умышленное повреждение
    aliases: [вандализм, хулиганство, ПДТЛ, противоправные действия, противоправные действия третьих лиц,
      порча имущества]
  - {id: negligent-damage, en: careless damage by others, ru: повреждение по неосторожности, aliases: [неосторожность]}
  - id: vehicle
    en: vehicle impact
    ru: наезд транспорта
    aliases: [наезд, ДТП, наезд автомобиля, наезд транспортного средства]
  - id: aircraft
    en: falling aircraft
    ru: падение летательного аппарата
    aliases: [падение самолёта, падение беспилотника]
  - id: falling-object
    en: falling object
    ru: падение предметов
    aliases: [падение дерева, упало дерево, падение льда, падение сосульки]
  - {id: animal, en: animals, ru: действия животных, aliases: [животные]}
  - {id: glass, en: glass breakage, ru: бой стёкол, aliases: [бой стекла, разбитое стекло]}
  - id: power-surge
    en: power surge
    ru: перепад напряжения
    aliases: [скачок напряжения, скачок электричества, перенапряжение]
  - {id: terrorism, en: terrorism, ru: терроризм, aliases: [теракт, террористический акт, диверсия]}
  - {id: pollution, en: soil pollution, ru: загрязнение почвы, aliases: [загрязнение]}
  - {id: works, en: building works, ru: строительные работы, aliases: [ремонтные работы]}
  - {id: other, en: other cause, ru: иная причина, aliases: [иное, прочее, другое]}
  - id: liability
    en: harm to others
    ru: причинение вреда
    aliases: [ответственность, гражданская ответственность, ГО, вред третьим лицам]
    general: true
  - id: accident
    en: accident
    ru: несчастный случай
    aliases: [НС, травма, несчастный случай на производстве]
    general: true
  - {id: illness, en: illness, ru: болезнь, aliases: [заболевание], general: true}
  - {id: survival, en: survival, ru: дожитие, aliases: [окончание срока], general: true}

known_harms:
  - {id: property, en: property, ru: имущество, aliases: [вред имуществу, ремонт, имущественный вред, ущерб имуществу]}
  - {id: lost-earnings, en: lost earnings, ru: утраченный заработок, aliases: [потеря заработка, потерянный заработок]}
  - {id: treatment, en: treatment, ru: лечение, aliases: [вред здоровью, расходы на лечение, медицинские расходы]}
  - {id: funeral, en: funeral, ru: погребение, aliases: [похороны, расходы на погребение]}
  - {id: lost-support, en: lost support, ru: потеря кормильца, aliases: [утрата кормильца]}
  - {id: court-costs, en: court costs, ru: судебные расходы, aliases: [судебные издержки, госпошлина], incidental: true}
  - {id: investigation, en: investigation, ru: выяснение обстоятельств, incidental: true}
  - {id: rescue, en: rescue, ru: спасание, incidental: true}
  - {id: moral, en: moral harm, ru: моральный вред, aliases: [моральный ущерб, компенсация морального вреда]}
  - {id: fine, en: fine, ru: штраф, aliases: [неустойка, пени]}
  - {id: indirect, en: indirect loss, ru: косвенные убытки, aliases: [упущенная выгода]}

harm_groups:
  - {id: bodily, en: life and health, ru: жизнь и здоровье, harms: [lost-earnings, treatment, funeral, lost-support]}

known_expenses:
  - {id: mitigation, en: Mitigation, ru: Уменьшение убытка, aliases: [спасание, тушение, уменьшение ущерба, просушка]}
  - {id: clearing, en: Clearing, ru: Расчистка, aliases: [уборка, вывоз мусора, разбор завалов]}
  - {id: documents, en: Documents, ru: Справки, aliases: [документы]}
  - {id: moving, en: Moving, ru: Перевозка имущества, aliases: [перевозка, перемещение]}
  - id: rent
    en: Rent
    ru: Наём жилья
    aliases: [аренда, найм, наём, аренда жилья, найм жилья, временное жильё, гостиница]
  - {id: locks, en: Locks, ru: Замена замков, aliases: [замки, замена замка, ключи]}
  - {id: guarding, en: Guarding, ru: Охрана}
  - {id: early-return, en: Early return, ru: Досрочное возвращение}
  - {id: lost-rent, en: Lost rent, ru: Потеря арендной платы}
  - {id: expertise, en: Expert report, ru: Экспертиза, aliases: [оценка, независимая экспертиза, оценка ущерба]}

reasons:
  - id: withdrawal
    en: withdrawal
    ru: отказ страхователя
    aliases: [отказ, расторжение по заявлению, отказ от договора, отказ от страховки, по заявлению страхователя,
      период охлаждения, cooling-off]
  - {id: risk-ceased, en: the risk has ceased, ru: риск отпал, aliases: [отпадение риска, прекращение риска]}
  - id: sale
    en: sale of the property
    ru: отчуждение имущества
    aliases: [продажа, продажа квартиры, продажа дома, смена собственника, дарение]
  - {id: death, en: the holder's death, ru: смерть страхователя, aliases: [смерть]}
  - {id: non-payment, en: non-payment, ru: неуплата взноса, aliases: [неуплата, неоплата, просрочка взноса]}
  - {id: insurer-demand, en: the insurer's demand, ru: требование страховщика, aliases: [по инициативе страховщика]}
  - {id: holder-breach, en: the holder's breach, ru: нарушение правил страхователем}
  - {id: risk-increase, en: increased risk, ru: увеличение риска, aliases: [повышение степени риска]}
  - {id: agreement, en: agreement, ru: соглашение сторон, aliases: [соглашение, по соглашению сторон]}
  - id: loan-repaid
    en: the loan is repaid early
    ru: досрочное погашение кредита
    aliases: [погашение кредита, кредит погашен, досрочное погашение, погашение ипотеки, ипотека погашена]
  - {id: ineligible, en: not insurable, ru: не подлежит страхованию}

duties:
  - {id: notice, en: Notice of the loss, ru: Уведомление о событии, done: notified}
  - {id: confirmation, en: Written confirmation, ru: Письменное подтверждение}
  - {id: claim, en: Claim, ru: Заявление о выплате, done: claimed}
  - {id: decision, en: Decision, ru: Решение, done: decided}
  - {id: payment, en: Payment, ru: Выплата, done: paid}
  - {id: refund, en: Refund, ru: Возврат}

instalment_plans:
  - {id: single, en: single, ru: единовременно, aliases: ["1", одним платежом, разово, единовременный]}
  - {id: "2", en: "2", ru: "2", aliases: [два взноса, в два платежа]}
  - {id: "3", en: "3", ru: "3", aliases: [три взноса, в три платежа]}
  - {id: "4", en: "4", ru: "4", aliases: [четыре взноса, в четыре платежа]}
  - {id: yearly, en: yearly, ru: ежегодно, aliases: [раз в год, ежегодный], every: 1 year}
  - id: half-yearly
    en: half-yearly
    ru: раз в полгода
    aliases: [по полугодиям, полугодовой, раз в полугодие, каждые полгода]
    every: 6 months
  - id: quarterly
    en: quarterly
    ru: ежеквартально
    aliases: [раз в квартал, поквартально, ежеквартальный, квартальный]
    every: 3 months
  - {id: monthly, en: monthly, ru: ежемесячно, aliases: [раз в месяц, помесячно, ежемесячный], every: 1 month}

facts:
  - id: pipe_metres
    key: item.pipe_metres
    type: number
    positive: true
    example: "3"
    en: Metres of pipe that the cost is for
    ru: Длина заменяемой трубы, м
  - id: fitting
    key: item.fitting
    example: "true"
    en: A tap, radiator, boiler or the like
    ru: Кран, радиатор, котёл и подобное
  - id: programme_area
    key: programme.area
    type: number
    positive: true
    required: true
    example: "50"
    en: Total area, m²
    ru: Общая площадь, м²
  - id: programme_price
    key: programme.price_per_m2
    type: quarterly-amount
    required: true
    example: "100000"
    en: "Price of a m²[[; it may be given by quarter, as {2024-04-01: 110000}]]"
    ru: "Цена м²[[; можно по кварталам: {01.04.2024: 110000}]]"
  - id: programme_insurer_share
    key: programme.insurer_share
    type: percent
    required: true
    example: 70%
    en: The insurer's share
    ru: Доля участия страховщика
  - id: programme_emergency_sum
    key: programme.emergency_sum
    type: amount
    example: "400000"
    en: Sum for a home lost in an emergency
    ru: Сумма при утрате жилья в ЧС
  - {id: wind_speed, type: number, required: true, en: "Wind speed, m/s", ru: "Скорость ветра, м/с"}
  - {id: intensity, type: number, required: true, en: "Earthquake intensity, points", ru: "Сила землетрясения, баллы"}
  - {id: hail_mm, type: number, required: true, en: "Hailstone diameter, mm", ru: "Диаметр градин, мм"}
  - {id: distance_km, type: number, required: true, en: "Distance travelled back, km", ru: "Расстояние до дома, км"}
  - id: temperature
    type: number
    signed: true
    required: true
    en: "Air temperature, °C"
    ru: "Температура воздуха, °C"
  - {id: building_wear, type: percent, en: Physical wear of the building, ru: Физический износ здания}
  - {id: died, type: date, death: true, en: Date of the insured person's death, ru: Дата смерти застрахованного}
  - {id: uninhabitable, en: The home is unfit to live in, ru: Жильё непригодно для проживания}
  - id: registered
    required: true
    en: The home is a permanent registered address
    ru: По адресу есть постоянная регистрация
  - {id: criminal_case, en: A criminal case was opened, ru: Возбуждено уголовное дело}
  - id: fire_safety_breach
    en: The holder broke fire safety rules
    ru: Страхователь нарушил правила пожарной безопасности
  - {id: emergency, assume: "false", en: Emergency declared, ru: Введён режим ЧС}
  - {id: culprit, en: Someone else is at fault, ru: Есть виновное лицо}
  - id: water_source
    type: choice
    assume: pipe
    en: Source of the water
    ru: Причина залива
    choices:
      - id: neighbour
        en: someone else's premises
        ru: чужое помещение
        aliases: [neighbor, соседи, сосед, соседи сверху, сосед сверху, от соседей, квартира выше,
          квартира сверху]
      - id: pipe
        en: a burst pipe
        ru: авария трубы
        aliases: [лопнул радиатор, лопнула батарея, лопнула труба, прорвало трубу,
          труба, стояк, прорыв трубы, батарея, радиатор, прорыв стояка, прорыв батареи, прорыв радиатора,
          разрыв трубы, течь трубы, отопление, система отопления, авария отопления, водопровод, водоснабжение,
          авария водопровода]
      - {id: hose, en: an appliance's hose, ru: шланг бытовой техники, aliases: [шланг]}
      - id: appliance
        en: an appliance
        ru: бытовая техника
        aliases: [стиральная машина, посудомоечная машина, стиралка, водонагреватель]
      - {id: aquarium, en: an aquarium, ru: аквариум}
      - {id: roof, en: the roof, ru: крыша, aliases: [кровля, протечка крыши, протечка кровли]}
      - {id: frost, en: frozen pipes, ru: замерзание, aliases: [мороз, разморозка, размораживание]}
      - {id: sewer, en: sewer backflow, ru: канализация}
      - {id: cleaning, en: cleaning, ru: уборка}

states:
  - {id: pipe, does: the item gives metres of pipe, when: {stated: pipe_metres}}
  - {id: fitting, does: "the item is a tap, radiator, boiler or the like", when: {facts: {fitting: true}}}

derived_sums:
  - id: programme-share
    amount: programme_area * programme_price * programme_insurer_share
    whole: programme_area * programme_price
  - {id: programme-minimum, amount: programme_emergency_sum, special: true}

# Formula steps with a name. A step gives the figures under `takes` as its own keys.
formulas:
  - id: pipe-length
    does: Pays for at most so many metres of pipe in one loss.
    takes: {metres: number}
    follows: [repair]
    formula: {amount: "amount * min(1, metres / pipe_metres)", per: event, lines: {is: pipe}}
  - id: reusable-materials
    does: Takes reusable materials off a repair.
    follows: [repair]
    formula: {deduct: reusable_materials, lines: {is: repaired}}
  - id: element-value
    does: Uses an element's actual value where it is below its share.
    follows: [element-shares]
    formula: {at_most: value * damage_percent, lines: {is: by-element, gives: value}}
  - id: deduct-share
    does: Takes off a share of the amount.
    takes: {share: percent}
    follows: [repair, destroyed, element-shares, percent-of-maximum]
    formula: {deduct: amount * share}
  - id: fixed-benefit
    does: Pays a share of the sum insured, once for an event.
    takes: {share: percent}
    formula: {assess: sum_insured * share, once: true}
  - id: percent-benefit
    does: Pays the percentage that the case takes from the policy's own table.
    formula: {assess: sum_insured * percent}
  - id: bonus
    does: Adds the policy's investment bonus.
    formula: {add: bonus}
  - id: yearly-cap
    does: Caps a cover's payouts for all the events of one policy year.
    takes: {share: percent}
    formula: {at_most: sum_insured * share - paid_in_policy_year}
  - id: percent-of-maximum
    does: Values damage as a percentage of a programme's maximum.
    formula: {assess: programme_area * programme_price * damage_percent, lines: {gives: damage_percent}}
  - id: programme-maximum
    does: Caps the damage at a programme's maximum.
    follows: [repair, destroyed, element-shares, percent-of-maximum]
    formula: {at_most: programme_area * programme_price}
  - id: programme-share
    does: Scales by the insurer's share in a programme.
    follows: [repair, destroyed, element-shares, percent-of-maximum]
    formula: {amount: amount * programme_insurer_share}

readings:
  - id: cooling-off
    clause: Directive 3854-U | Указание 3854-У
    en: Cooling-off period
    ru: Период охлаждения
    choices:
      - {id: statute, en: at least the statutory 14 days, ru: не короче 14 дней по указанию Банка России}
      - {id: rulebook, en: only the rulebook's own, ru: только по правилам страхования}
      # The 30 days and the dates from which they apply are known only second-hand.
      - id: thirty-days
        en: 30 days, as for a policy sold with a loan or an endowment
        ru: 30 дней, как для договоров при кредите и накопительного страхования
        warn_when: {reason: withdrawal, concluded_from: 2024-01-21}
  - id: moratorium-2022
    clause: Decree 497 | Постановление № 497
    en: The 2022 moratorium on bankruptcy
    ru: Мораторий на банкротство 2022 года
    choices:
      - {id: counted, en: its days bear interest, ru: проценты за его дни начисляются}
      - {id: left-out, en: its days bear nothing, ru: проценты и неустойка за его дни не начисляются}

# Words with two meanings. A product may change one of these, or take it out, by its id.
questions:
  - id: break-in
    en: Was there a break-in?
    ru: Был ли взлом?
    when: {peril: burglary}
    written: {loss.peril: [кража, хищение, квартирная кража]}
    not_written: {loss.description: [взлом, взломали, взломан, взломана, выбита, отжата, отжали, broke, forced]}
    key: loss.peril
    answers: [theft]
    warning: peril-read-as
  # A description that denies a break-in holds the word too, and so keeps the question above from being asked.
  - id: signs-of-break-in
    en: The description speaks against a break-in. Was there one?
    ru: Судя по описанию, взлома могло не быть. Был ли взлом?
    when: {peril: burglary}
    written: {loss.description: [без взлома, без следов, без признаков, взлома нет, взлома не, взлома отсутствуют,
      не взломана, не взломан, no forced]}
    key: loss.peril
    if_stated: true
    answers: [theft]
  - id: pipe-or-river
    en: Did the water come from pipes or other premises, or was it a natural flood?
    ru: Это залив из труб или других помещений либо наводнение?
    when: {peril: [water, flood]}
    written: {loss.peril: [затопление, подтопление]}
    not_written: {loss.facts.water_source: []}
    key: loss.peril
    answers: [water, flood]
cooling_off:
  - id: statutory-cooling-off
    clause: Directive 3854-U | Указание 3854-У
    en: Cooling-off under Bank of Russia Directive 3854-U, as amended by 4500-U
    ru: Период охлаждения по Указанию Банка России № 3854-У в редакции № 4500-У
    when:
      - {reading: {cooling-off: statute}}
      - {reading: {cooling-off: thirty-days}}
    period: 14 days
    concluded_from: 2018-01-01
    due: {within: 10 working days, from: received, clause: Directive 3854-U | Указание 3854-У}
  - id: thirty-day-cooling-off
    clause: 30-day cooling-off | 30 дней охлаждения
    en: The longer cooling-off for a policy sold with a loan or an endowment
    ru: Увеличенный период охлаждения для договоров при кредите и накопительного страхования
    when: {reading: {cooling-off: thirty-days}}
    period: 30 days

# Law 353-FZ was seen only in excerpts. A product's own ending for this reason comes before these.
endings:
  - id: statutory-loan-refund
    clause: &loan-law Law 353-FZ art. 11(12) | ч. 12 ст. 11 Закона № 353-ФЗ
    en: The loan is repaid early, so the unused premium goes back
    ru: Кредит погашен досрочно, премия за оставшийся срок возвращается
    when: {reason: loan-repaid, holder: person, concluded_from: 2020-09-01}
    unless: {is: had-loss}
    method: pro-rata
    due: {within: 7 working days, from: received, clause: *loan-law}
  - id: loan-repaid-outside-the-law
    clause: *loan-law
    en: The law's refund is only for a person's policy with no loss, so this is a withdrawal
    ru: Возврат по закону положен только гражданину и при отсутствии событий, поэтому это отказ от договора
    when:
      - {reason: loan-repaid, holder: company}
      - {reason: loan-repaid, concluded_from: 2020-09-01}
    method: as-withdrawal
  - id: loan-repaid-before-the-law
    clause: *loan-law
    en: The law's refund is only for policies concluded from 1 September 2020, so this is a withdrawal
    ru: Возврат по закону положен только по договорам, заключённым с 1 сентября 2020 года, поэтому это отказ от договора
    when: {reason: loan-repaid}
    method: as-withdrawal
    warning:
      clause: Civil Code art. 958 | ст. 958 ГК РФ
      en: On policies this old, courts have gone both ways, and some have ordered the unused premium returned
      ru: По таким договорам суды решают по-разному, и в части дел премию за оставшийся срок взыскивали

# The consumer law and the moratorium's last day are known only second-hand.
law:
  already_paid:
    clause: Civil Code art. 929 | ст. 929 ГК РФ
    en: Already paid for this event
    ru: Ранее выплачено по этому событию
  lost:
    clause: Civil Code art. 930 | ст. 930 ГК РФ
    en: It was wholly lost in an earlier event, and is no longer insured
    ru: Имущество полностью погибло при прежнем событии и более не застраховано
  not_held:
    id: not-held
    clause: Civil Code art. 929 | ст. 929 ГК РФ
    en: The policy has no such cover
    ru: Такой объект по договору не застрахован
  # These articles were not at hand, and are cited second-hand.
  minor:
    clause: Civil Code arts. 26, 28 | ст. 26, 28 ГК РФ
    en: A payee is under age, so the payout is arranged with a parent or guardian
    ru: Получатель несовершеннолетний, выплата оформляется с участием законного представителя
    age: 18
  beneficiaries:
    clause: Civil Code arts. 930, 934 | ст. 930, 934 ГК РФ
    en: Paid to the beneficiaries that the policy names
    ru: Выплата выгодоприобретателям, названным в договоре
  subrogation:
    clause: Civil Code art. 965 | ст. 965 ГК РФ
    en: The claim against the person at fault that passes to the insurer
    ru: Право требования к виновному лицу, переходящее к страховщику
  interest:
    clause: Civil Code art. 395 | ст. 395 ГК РФ
    en: Interest at the key rate
    ru: Проценты по ключевой ставке
  penalty:
    clause: Consumer Protection Law art. 28(5) | п. 5 ст. 28 Закона о защите прав потребителей
    en: Consumer's penalty, in place of the interest
    ru: Неустойка потребителю, вместо процентов
    share: 3%
  fine:
    clause: Consumer Protection Law art. 13(6) | п. 6 ст. 13 Закона о защите прав потребителей
    en: Fine that a court may add
    ru: Штраф, который может взыскать суд
    share: 50%
  appeal:
    - id: complaint
      en: If you disagree, you may send the insurer a written complaint, with the papers that support it.
      ru: Если вы не согласны с решением, вы вправе направить страховщику письменную претензию с подтверждающими
        документами.
    - id: ombudsman
      clause: Federal Law 123-FZ | Федеральный закон от 04.06.2018 № 123-ФЗ
      en: If that does not settle it, you may turn to the financial ombudsman, where the dispute is one for that office,
        or to a court.
      ru: Если претензия не удовлетворена, вы вправе обратиться к финансовому уполномоченному, когда спор относится к
        его компетенции, либо в суд.
      when: {holder: person}
      from: 2018-09-03   # the day that the law took effect, known second-hand
    - id: court-before-ombudsman
      en: If that does not settle it, you may go to court.
      ru: Если претензия не удовлетворена, вы вправе обратиться в суд.
      when: {holder: person}
      to: 2018-09-02
    - id: court
      en: If that does not settle it, you may go to court.
      ru: Если претензия не удовлетворена, вы вправе обратиться в суд.
      when: {holder: company}
    - id: property-limitation
      clause: Civil Code art. 966(1) | п. 1 ст. 966 ГК РФ
      en: A claim under property insurance may be brought within two years.
      ru: Срок исковой давности по имущественному страхованию — два года.
      when: {section: [property, expense]}
    - id: liability-limitation
      clause: Civil Code art. 966(2) | п. 2 ст. 966 ГК РФ
      en: A claim under insurance of liability for harm may be brought within three years.
      ru: Срок исковой давности по страхованию ответственности за причинение вреда — три года.
      when: {section: liability}
  moratoria:
    - id: moratorium-2022
      clause: Decree 497 | Постановление № 497
      en: The days of the 2022 moratorium are left out
      ru: Дни моратория 2022 года исключены из расчёта
      when: {reading: {moratorium-2022: left-out}}
      from: 2022-04-01
      to: 2022-10-01
