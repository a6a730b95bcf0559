# ILLUSTRATIVE: a made-up rulebook, for the authoring guide.
format: 1
id: bicycle
insurer: {en: Sample insurer, ru: Условный страховщик}
title: {en: Bicycle insurance rules, ru: Правила страхования велосипедов}
edition: {en: illustrative, ru: условная редакция}

covers:
  - {id: bicycle, section: property, en: Bicycle, ru: Велосипед}
perils: [burglary, robbery, vehicle]

in_force:
  - {step: term, clause: "1.1", en: The loss is outside the term, ru: Событие произошло вне срока страхования}
  - {step: insured-peril, clause: "1.2", en: This peril is not insured, ru: Риск не застрахован}

exclusions:
  - fact: unlocked
    clause: "2.1"
    en: The bicycle was left unlocked
    ru: Велосипед оставлен без замка
    when: {peril: burglary}

damage:
  - {step: repair, clause: "3.1", en: Repair costs, ru: Стоимость ремонта}
  - {step: destroyed, clause: "3.1", value_on: loss, en: Stolen or wrecked, ru: Похищен или уничтожен}

payout:  # this rulebook takes the deductible before the limit
  - {step: deductible, clause: "3.2", en: Deductible, ru: Франшиза}
  - {step: sum-insured, clause: "3.3", en: Sum insured, ru: Страховая сумма}

premium:
  id: premium
  clause: "4.1"
  en: Premium for a year
  ru: Премия за год
  plans: [{id: single}]
  instalments: {id: instalments, clause: "4.1", en: Paid at once, ru: Уплата единовременно}
