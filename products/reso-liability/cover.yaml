# Is it covered? Every ground that fits is given. The peril only names the cause of the harm, and any cause is insured.

in_force:
  - step: term
    clause: "10.1, 10.4"
    en: The harm was done outside the term
    ru: Вред причинён вне срока страхования
    also: ["1.6", "11.1.1"]
  - step: first-payment
    clause: "10.3"
    en: Cover starts after the first instalment is paid
    ru: Страхование начинается после уплаты первого взноса
    also: ["14.5"]
    cash_next_day: true
  - step: lapse
    clause: "11.1.3"
    en: A missed instalment ended the policy
    ru: Договор прекращён из-за неуплаты очередного взноса
  - step: terminated
    clause: "9.11, 11.1"
    en: The policy had been ended
    ru: Договор был прекращён досрочно
    also: ["9.15", "11.1.4"]
  - step: exhausted
    clause: "11.1.2"
    en: Payouts had used up the sum insured, which ended the policy
    ru: Договор прекращён, так как выплаты исчерпали страховую сумму

# State a fact on one victim or harm to strike out only that.
exclusions:
  - fact: motor_vehicle
    clause: "3.1.1"
    also: ["3.1"]
    en: Harm done with a motor vehicle
    ru: Вред причинён автотранспортом
  - fact: carrier
    clause: "3.1.2"
    en: Harm done as a carrier
    ru: Вред причинён страхователем как перевозчиком
  - fact: professional
    clause: "3.1.3"
    en: Professional activity
    ru: Профессиональная деятельность
    uninsurable: true
  - fact: hazardous_activity
    clause: "3.1.4"
    en: Activity that is a heightened danger to others
    ru: Деятельность, создающая повышенную опасность
    uninsurable: true
  - fact: other_activity
    clause: "3.2"
    en: An activity other than the one in the policy
    ru: Деятельность, не указанная в полисе
  - fact: sport
    clause: "4.1.1"
    en: Sports competition or training
    ru: Спортивные соревнования или подготовка к ним
  - fact: gradual
    clause: "4.1.2"
    en: Lasting heat, fumes, damp or dust, not a sudden event
    ru: Длительное воздействие тепла, паров, влаги или пыли, а не внезапное событие
  - fact: intent
    clause: "4.2.1"
    en: Harm done on purpose or knowingly allowed
    ru: Вред причинён умышленно или сознательно допущен
  - fact: co_insured
    clause: "4.2.2"
    en: A claim by someone insured under the same policy
    ru: Требование лица, застрахованного по тому же договору
  - fact: war
    clause: "4.2.3"
    en: War, unrest or terrorism
    ru: Военные действия, волнения, терроризм
  - id: terrorism
    clause: "4.2.3"
    en: Harm from terrorism is not insured
    ru: Вред от террористического акта не покрывается
    when: {peril: terrorism}
  - fact: nuclear
    clause: "4.2.4"
    en: A nuclear reaction, or radioactive or other contamination
    ru: Ядерная реакция, радиоактивное или иное заражение
  - fact: warning_ignored
    clause: "4.2.5"
    en: A hazard that the insurer pointed out was not removed in time
    ru: Не устранена в срок опасность, на которую указал страховщик
  - fact: own_product
    clause: "4.2.6"
    en: Damage to the holder's own goods or work while they were made
    ru: Ущерб собственным товарам или работам страхователя при их производстве
  - fact: constant_emissions
    clause: "4.2.7"
    en: Constant emissions or discharges
    ru: Постоянные выбросы или сбросы
  - fact: worn_equipment
    clause: "4.2.8"
    en: Worn structures, equipment or materials
    ru: Износ конструкций, оборудования или материалов
  - fact: unfit_staff
    clause: "4.2.9"
    en: Operations run by staff with no authority, or with an illness that limits their capacity
    ru: Производством управляли лица без допуска или с болезнью, ограничивающей дееспособность
  - fact: illegal_activity
    clause: "4.2.10"
    en: Caused by the holder's breach of laws or regulations
    ru: Причина — нарушение страхователем законов или норм
  - fact: fire_safety_breach
    clause: "4.2.10"
    en: Caused by the holder's breach of fire safety rules
    ru: Причина — нарушение страхователем правил пожарной безопасности
  - fact: safety_officer_fault
    clause: "4.2.11"
    en: The fault of managers or officers in charge of safety
    ru: Вина руководства или должностных лиц, отвечающих за безопасность производства
  - id: fines
    clause: "4.2.12"
    en: Fines are not insured
    ru: Штрафы не застрахованы
    when: {harm: fine}
  - fact: force_majeure
    clause: "4.2.13"
    en: Force majeure
    ru: Непреодолимая сила
  - id: indirect-loss
    clause: "4.2.14"
    en: Indirect loss is not insured
    ru: Косвенные убытки не застрахованы
    when: {harm: indirect}
  - id: moral-harm
    clause: "4.2.15"
    en: Moral harm is not insured
    ru: Моральный вред не возмещается
    when: {harm: moral}
  - fact: off_premises
    clause: "7.1"
    en: It happened away from the insured place
    ru: Событие произошло вне места страхования
  - fact: holder_incapacitated
    clause: "9.16.2"
    en: The holder's legal capacity had been removed or restricted, which ends cover
    ru: Страхование прекратилось с утратой или ограничением дееспособности страхователя
