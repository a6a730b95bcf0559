# What every product starts from: shared names, and the law that overrides any rulebook.
# A case may state only those facts and expenses that its product has a rule for.
format: 1

known_perils:
  - {id: fire, en: fire, ru: пожар, aliases: [возгорание, поджог]}
  - {id: lightning, en: lightning, ru: удар молнии, aliases: [молния]}
  - {id: explosion, en: explosion, ru: взрыв, aliases: [взрыв газа]}
  - {id: water, en: water damage, ru: залив, aliases: [залитие, протечка, повреждение водой]}
  - {id: wind, en: wind, ru: сильный ветер, aliases: [ветер, буря, ураган, шквал, смерч, storm]}
  - {id: hail, en: hail, ru: град}
  - {id: earthquake, en: earthquake, ru: землетрясение}
  - {id: flood, en: flood, ru: наводнение, aliases: [паводок]}
  - {id: landslide, en: landslide, ru: оползень, aliases: [обвал, камнепад, сель]}
  - {id: avalanche, en: avalanche, ru: лавина}
  - {id: snow, en: weight of snow, ru: давление снега, aliases: [снег, снегопад]}
  - {id: rain, en: prolonged rain, ru: продолжительный дождь, aliases: [дождь]}
  - {id: volcano, en: volcanic eruption, ru: извержение вулкана, aliases: [вулкан]}
  - {id: tsunami, en: tsunami, ru: цунами}
  - {id: burglary, en: burglary, ru: кража со взломом, aliases: [кража]}
  - {id: robbery, en: robbery, ru: грабёж, aliases: [разбой]}
  - {id: vandalism, en: malicious damage, ru: умышленное повреждение, aliases: [вандализм, хулиганство]}
  - {id: negligent-damage, en: careless damage by others, ru: повреждение по неосторожности, aliases: [неосторожность]}
  - {id: vehicle, en: vehicle impact, ru: наезд транспорта, aliases: [наезд]}
  - {id: aircraft, en: falling aircraft, ru: падение летательного аппарата}
  - {id: falling-object, en: falling object, ru: падение предметов, aliases: [падение дерева]}
  - {id: animal, en: animals, ru: действия животных, aliases: [животные]}
  - {id: glass, en: glass breakage, ru: бой стёкол}
  - {id: power-surge, en: power surge, ru: перепад напряжения, aliases: [скачок напряжения]}
  - {id: terrorism, en: terrorism, ru: терроризм, aliases: [теракт, террористический акт, диверсия]}
  - {id: pollution, en: soil pollution, ru: загрязнение почвы, aliases: [загрязнение]}
  - {id: works, en: building works, ru: строительные работы, aliases: [ремонтные работы]}
  - {id: other, en: other cause, ru: иная причина, aliases: [иное, прочее]}
  - {id: liability, en: harm to others, ru: причинение вреда, aliases: [ответственность, гражданская ответственность]}
  - {id: accident, en: accident, ru: несчастный случай, aliases: [НС]}
  - {id: illness, en: illness, ru: болезнь, aliases: [заболевание]}
  - {id: survival, en: survival, ru: дожитие}

known_harms:
  - {id: property, en: property, ru: имущество}
  - {id: lost-earnings, en: lost earnings, ru: утраченный заработок}
  - {id: treatment, en: treatment, ru: лечение}
  - {id: funeral, en: funeral, ru: погребение}
  - {id: lost-support, en: lost support, ru: потеря кормильца}
  - {id: court-costs, en: court costs, ru: судебные расходы}
  - {id: investigation, en: investigation, ru: выяснение обстоятельств}
  - {id: rescue, en: rescue, ru: спасание}
  - {id: moral, en: moral harm, ru: моральный вред}
  - {id: fine, en: fine, ru: штраф}
  - {id: indirect, en: indirect loss, ru: косвенные убытки, aliases: [упущенная выгода]}

harm_groups:
  - {id: bodily, en: life and health, ru: жизнь и здоровье, harms: [lost-earnings, treatment, funeral, lost-support]}

known_expenses:
  - {id: mitigation, en: Mitigation, ru: Уменьшение убытка, aliases: [спасание, тушение]}
  - {id: clearing, en: Clearing, ru: Расчистка}
  - {id: documents, en: Documents, ru: Справки, aliases: [документы]}
  - {id: moving, en: Moving, ru: Перевозка имущества, aliases: [перевозка, перемещение]}
  - {id: rent, en: Rent, ru: Наём жилья, aliases: [аренда, найм, наём]}
  - {id: locks, en: Locks, ru: Замена замков, aliases: [замки]}
  - {id: guarding, en: Guarding, ru: Охрана}
  - {id: early-return, en: Early return, ru: Досрочное возвращение}
  - {id: lost-rent, en: Lost rent, ru: Потеря арендной платы}
  - {id: expertise, en: Expert report, ru: Экспертиза}

facts:
  - {id: wind_speed, type: number, required: true, en: "Wind speed, m/s", ru: "Скорость ветра, м/с"}
  - {id: intensity, type: number, required: true, en: "Earthquake intensity, points", ru: "Сила землетрясения, баллы"}
  - {id: hail_mm, type: number, required: true, en: "Hailstone diameter, mm", ru: "Диаметр градин, мм"}
  - {id: distance_km, type: number, required: true, en: "Distance travelled back, km", ru: "Расстояние до дома, км"}
  - {id: temperature, type: number, signed: true, required: true, en: "Air temperature, °C", ru: "Температура воздуха, °C"}
  - {id: building_wear, type: percent, en: Physical wear of the building, ru: Физический износ здания}
  - {id: died, type: date, en: Date of the insured person's death, ru: Дата смерти застрахованного}
  - {id: uninhabitable, en: The home is unfit to live in, ru: Жильё непригодно для проживания}
  - {id: registered, required: true, en: The home is a permanent registered address, ru: По адресу есть постоянная регистрация}
  - {id: criminal_case, en: A criminal case was opened, ru: Возбуждено уголовное дело}
  - {id: fire_safety_breach, en: The holder broke fire safety rules, ru: Страхователь нарушил правила пожарной безопасности}
  - {id: emergency, assume: "false", en: Emergency declared, ru: Введён режим ЧС}
  - {id: culprit, en: Someone else is at fault, ru: Есть виновное лицо}
  - id: water_source
    type: choice
    assume: pipe
    en: Source of the water
    ru: Источник воды
    choices:
      - {id: neighbour, en: someone else's premises, ru: чужое помещение, aliases: [neighbor, соседи, сосед, соседи сверху]}
      - {id: pipe, en: a burst pipe, ru: авария трубы, aliases: [труба, стояк]}
      - {id: hose, en: an appliance's hose, ru: шланг бытовой техники, aliases: [шланг]}
      - {id: appliance, en: an appliance, ru: бытовая техника, aliases: [стиральная машина, посудомоечная машина]}
      - {id: aquarium, en: an aquarium, ru: аквариум}
      - {id: roof, en: the roof, ru: крыша, aliases: [кровля]}
      - {id: frost, en: frozen pipes, ru: замерзание, aliases: [мороз]}
      - {id: sewer, en: sewer backflow, ru: канализация}
      - {id: cleaning, en: cleaning, ru: уборка}

readings:
  - id: cooling-off
    clause: Directive 3854-U | Указание 3854-У
    en: Cooling-off period
    ru: Период охлаждения
    choices:
      - {id: statute, en: at least the statutory 14 days, ru: не короче 14 дней по указанию Банка России}
      - {id: rulebook, en: only the rulebook's own, ru: только по правилам страхования}

cooling_off:
  - id: statutory-cooling-off
    clause: Directive 3854-U | Указание 3854-У
    en: Cooling-off under Bank of Russia Directive 3854-U, as amended by 4500-U
    ru: Период охлаждения по Указанию Банка России № 3854-У в редакции № 4500-У
    when: {reading: {cooling-off: statute}}
    period: 14 days
    concluded_from: 2018-01-01
    due: {within: 10 working days, from: received, clause: Directive 3854-U | Указание 3854-У}
