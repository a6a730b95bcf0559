numbers: 1.1 1.2 2.1 3.1 3.2 3.3 4.1 5.1 5.2
clauses:
  - number: "1.1"
    status: applied
    en: Cover runs for the term in the policy
    ru: Страхование действует в срок по полису
  - {number: "1.2", status: applied, en: Theft and collisions are insured, ru: Застрахованы хищение и наезд}
  - number: "2.1"
    status: applied
    en: An unlocked bicycle is not insured against theft
    ru: Кража без замка не покрывается
  - {number: "3.1", status: applied, en: Damage is the repair or the value, ru: Ущерб равен ремонту или стоимости}
  - {number: "3.2", status: applied, en: The deductible comes off the damage, ru: Франшиза вычитается из ущерба}
  - {number: "3.3", status: applied, en: The payout is at most the sum insured, ru: Выплата не больше страховой суммы}
  - {number: "4.1", status: applied, en: The premium is paid at once, ru: Премия уплачивается единовременно}
  - {number: "5.1-5.2", status: outside, en: Notices and disputes, ru: Уведомления и споры}
