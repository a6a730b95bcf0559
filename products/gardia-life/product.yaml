format: 1
id: gardia-life
insurer: {en: Generali PPF Life Insurance, ru: ООО «Дженерали ППФ Страхование жизни»}
title: {en: Terms of the Gardia life insurance contract (RT), ru: Условия договора страхования жизни по продукту «Гардиа» (RT)}
edition: {en: undated; under the general rules of 2012-07-20, ru: без даты; к Общим правилам от 20.07.2012}

covers:
  - {id: term-life, section: benefit, en: Term life, ru: Страхование на срок, aliases: [смерть]}
  - {id: endowment, section: benefit, en: Endowment, ru: Страхование на дожитие, aliases: [дожитие]}
  - {id: critical-illness, section: benefit, en: Critical illness, ru: Смертельно опасное заболевание, aliases: [СОЗ]}
  - {id: accident-death, section: benefit, en: Accidental death, ru: Смерть от несчастного случая, aliases: [смерть от НС]}
  - {id: disability, section: benefit, en: Disability, ru: Инвалидность}
  - {id: injury, section: benefit, en: Injury, ru: Телесные повреждения, aliases: [травма]}
  - {id: incapacity, section: benefit, en: Temporary incapacity, ru: Временная нетрудоспособность, aliases: [нетрудоспособность]}
  - {id: hospital, section: benefit, en: Hospital stay (sum a day), ru: Госпитализация (сумма за день), aliases: [госпитализация, hospital stay]}

facts:
  - {id: intent, en: It was brought about on purpose, ru: Событие вызвано умышленно}
  - {id: war, en: It came of war or military action, ru: Событие связано с военными действиями}

readings:
  - id: day-limit
    clause: "5.7.4, 5.7.5"
    en: The limits of 60 and 90 days
    ru: Пределы в 60 и 90 дней
    choices:
      - {id: paid-days, en: count paid days, ru: считаются по оплаченным дням}
      - {id: elapsed-days, en: count from the first day of the spell, ru: считаются с первого дня периода}
