# What polis does with each numbered clause of the rulebook, in our own words.
numbers: >
  1.1 1.2 1.2.1 1.2.2 1.2.3 1.3 1.4 2.1 2.2 2.2.1 2.2.2 2.3 2.3.1 2.3.1.1 2.3.1.2 2.3.2 2.4 2.5 3.1 3.2 3.3 3.4 3.5
  3.6 3.6.1 3.6.2 3.6.3 3.7 4.1 4.2 4.3 4.4 4.5 4.6 4.7 4.8 4.8.1 4.8.2 4.8.3 4.8.4 4.9 4.9.1 4.9.2 4.10 4.10.1 4.11
  5.1 5.2 5.3 5.4 5.5 5.5.1 5.5.2 5.6 5.7 5.7.1 5.7.2 5.7.3 5.7.4 5.7.5 5.8 5.9 5.10 5.11

clauses:
  - number: "1.1"
    status: outside
    en: "The general rules and the riders' terms are part of the contract, and these terms prevail; those texts are not
      modelled."
    ru: "Общие правила и Дополнительные условия входят в договор, при расхождении действуют настоящие Условия; их тексты
      не учтены."
  - {number: "1.2", status: outside, en: "Introduces the definitions.", ru: "Вводит определения."}
  - number: "1.2.1"
    status: applied
    en: "The basic programme is compulsory in full and cannot be dropped while the policy lasts."
    ru: "Базовая программа обязательна целиком, и отказаться от неё, сохранив договор, нельзя."
  - number: "1.2.2"
    status: applied
    en: "Riders are optional and may be added or removed later by an addendum; one added later covers from its own
      start."
    ru: "Дополнительные программы необязательны, их можно добавить или убрать соглашением; добавленная действует со
      своей даты."
  - number: "1.2.3"
    status: applied
    en: "Age is the year the policy starts less the year of birth."
    ru: "Возраст равен году начала договора минус год рождения."
  - number: "1.3"
    status: outside
    en: "Names the parties; nothing to calculate."
    ru: "Называет стороны договора; на расчёт не влияет."
  - number: "1.4"
    status: applied
    en: "People aged 18 to 70 can be insured, and at most 65 at entry."
    ru: "Страхуются лица от 18 до 70 лет, при заключении договора — не старше 65."
  - number: "2.1"
    status: applied
    en: "The policy lists the programmes that it includes."
    ru: "Состав программ определяется полисом."
  - number: "2.2"
    status: applied
    en: "The basic programme is term life and the endowment together."
    ru: "Базовую программу составляют страхование на срок и на дожитие."
  - number: "2.2.1"
    status: applied
    en: "Term life is part of the basic programme."
    ru: "Страхование на срок входит в базовую программу."
  - number: "2.2.2"
    status: applied
    en: "The endowment is part of the basic programme."
    ru: "Страхование на дожитие входит в базовую программу."
  - number: "2.3"
    status: applied
    en: "The critical illness and accident riders apply only if the policy includes them."
    ru: "Программы СОЗ и НС действуют, только если включены в договор."
  - number: "2.3.1"
    status: applied
    en: "Critical illness is a rider with its own terms[[, whose list of illnesses polis does not check]]."
    ru: "СОЗ — дополнительная программа со своими условиями[[; перечень болезней polis не проверяет]]."
  - number: "2.3.1.1"
    status: applied
    en: "For critical illness the age is at most 55 when the rider starts and 65 when it ends."
    ru: "По программе СОЗ возраст — не более 55 лет на её начало и 65 на окончание."
  - number: "2.3.1.2"
    status: applied
    en: "A critical illness diagnosed in the rider's first 180 days is not insured."
    ru: "СОЗ, выявленное в первые 180 дней действия программы, не покрывается."
  - number: "2.3.2"
    status: applied
    en: "The accident rider covers death, disability, injury, incapacity and a hospital stay caused by an accident."
    ru: "Страхование от несчастных случаев покрывает смерть, инвалидность, травмы, нетрудоспособность и госпитализацию
      от несчастного случая."
  - number: "2.4"
    status: applied
    en: "Injury and incapacity are not insured in the rider's first 10 days."
    ru: "Травмы и временная нетрудоспособность не покрываются в первые 10 дней действия программы."
  - number: "2.5"
    status: applied
    en: "The exclusions of the general rules and the riders' terms apply, and the accident rider never pays for
      illness."
    ru: "Действуют исключения Общих правил и Дополнительных условий, а программа НС не покрывает последствия болезни."
  - number: "3.1"
    status: applied
    en: "The sums insured are those in the policy."
    ru: "Страховые суммы берутся из полиса."
  - number: "3.2"
    status: outside
    en: "The underwriter may limit the sums or offer special terms; a matter of judgement, with no figures."
    ru: "Страховщик по оценке риска может ограничить суммы или предложить особые условия; это его усмотрение, цифр нет."
  - number: "3.3"
    status: applied
    en: "The premium follows the insurer's tariffs for the programmes chosen."
    ru: "Премия считается по тарифам страховщика для выбранных программ."
  - number: "3.4"
    status: applied
    en: "The premium is paid at once, or in equal yearly, half-yearly or quarterly instalments through the term."
    ru: "Премия вносится сразу либо равными взносами раз в год, полгода или квартал на протяжении срока."
  - number: "3.5"
    status: applied
    en: "Each later instalment has 60 days of grace."
    ru: "На каждый очередной взнос даётся 60 льготных дней."
  - number: "3.6"
    status: applied
    en: "A paid-up policy is guaranteed at least the term life sum in its own table, and a share of the premiums paid as
      its endowment."
    ru: "В оплаченном договоре гарантированы как минимум сумма на срок из таблицы к полису и доля уплаченных взносов по
      дожитию."
  - number: "3.6.1"
    status: applied
    en: "For a term of 5 to 9 years the paid-up endowment is 25% of the premiums paid."
    ru: "При сроке 5–9 лет сумма по дожитию в оплаченном договоре — 25% внесённых взносов."
  - number: "3.6.2"
    status: applied
    en: "For a term of 10 to 19 years the paid-up endowment is 50% of the premiums paid."
    ru: "При сроке 10–19 лет сумма по дожитию в оплаченном договоре — 50% внесённых взносов."
  - number: "3.6.3"
    status: applied
    en: "For a term of 20 to 30 years the paid-up endowment is 75% of the premiums paid."
    ru: "При сроке 20–30 лет сумма по дожитию в оплаченном договоре — 75% внесённых взносов."
  - number: "3.7"
    status: applied
    en: "The guaranteed minimum surrender values are in the policy's own table."
    ru: "Гарантированный минимум выкупной суммы берётся из таблицы к полису."
  - number: "4.1"
    status: outside
    en: "How the policy is applied for and signed; a formality."
    ru: "Порядок подачи заявления и подписания полиса; на расчёт не влияет."
  - number: "4.2"
    status: applied
    en: "The term is 5 to 30 years, and the insured person is at most 70 at its end."
    ru: "Срок — от 5 до 30 лет, и к его концу застрахованному не больше 70."
  - number: "4.3"
    status: applied
    en: "Unless the first instalment is paid in full within 60 days of the start there is no cover, and what came in
      goes back within 14 working days of a request."
    ru: "Если первый взнос не внесён полностью за 60 дней с начала договора, страхования нет, а поступившее возвращается
      за 14 рабочих дней после заявления."
  - number: "4.4"
    status: applied
    en: "Cover runs from the day after the first instalment is paid, but not before the start, until expiry, early
      termination or death."
    ru: "Страхование действует со дня после уплаты первого взноса, но не раньше начала договора, и до конца срока,
      расторжения или смерти."
  - number: "4.5"
    status: applied
    en: "An instalment unpaid after its grace makes the policy paid-up if the recalculated term life sum is above 30,000
      roubles, and otherwise ends it from the due date."
    ru: "При неуплате взноса в льготный период договор становится оплаченным, если пересчитанная сумма на срок выше 30
      000 рублей, иначе прекращается с даты взноса."
  - number: "4.6"
    status: applied
    en: "A policy ended for non-payment pays the surrender value as on the day before the missed due date."
    ru: "При прекращении за неуплату выкупная сумма берётся на день перед сроком пропущенного взноса."
  - number: "4.7"
    status: applied
    en: "The surrender value, less arrears, is due within 30 days of termination or, after non-payment, of the request."
    ru: "Выкупная сумма за вычетом долга по взносам выплачивается за 30 дней с расторжения, а при неуплате — с получения
      заявления."
  - number: "4.8"
    status: applied
    en: "The insurer may credit an investment bonus, which raises the sum and leaves the premium as it is."
    ru: "Страховщик может начислить дополнительный доход: он увеличивает сумму, не меняя взносов."
  - number: "4.8.1"
    status: applied
    en: "The bonus is paid with the term life benefit on death."
    ru: "При смерти доход добавляется к выплате по страхованию на срок."
  - number: "4.8.2"
    status: applied
    en: "The bonus is paid with the endowment on survival."
    ru: "При дожитии доход добавляется к выплате по дожитию."
  - number: "4.8.3"
    status: applied
    en: "The bonus is paid with the surrender value on an early end."
    ru: "При досрочном прекращении доход добавляется к выкупной сумме."
  - number: "4.8.4"
    status: applied
    en: "The bonus counts towards the sum of a paid-up policy."
    ru: "Доход входит в расчёт суммы оплаченного договора."
  - number: "4.9"
    status: applied
    en: "Where the policy provides for it, sums and premium may be indexed together by agreement[[; polis takes the new
      figures from the file]]."
    ru: "Если это предусмотрено полисом, суммы и взнос по согласованию индексируются вместе[[; новые значения polis
      берёт из файла]]."
  - number: "4.9.1"
    status: applied
    en: "The term life sum may be indexed."
    ru: "Сумма по страхованию на срок может индексироваться."
  - number: "4.9.2"
    status: applied
    en: "The endowment sum may be indexed."
    ru: "Сумма по дожитию может индексироваться."
  - number: "4.10"
    status: applied
    en: "The policy ends on the grounds in the general rules, and nothing after that is covered."
    ru: "Договор прекращается по основаниям Общих правил, и более поздние события не покрываются."
  - number: "4.10.1"
    status: applied
    en: "Critical illness cover ends on the policy anniversary after the 65th birthday, even if the rest goes on."
    ru: "Программа СОЗ заканчивается в годовщину договора после 65-летия, даже если остальные продолжаются."
  - number: "4.11"
    status: outside
    en: "How to report new personal details or a new beneficiary; it changes no amount."
    ru: "Как сообщить о смене личных данных или выгодоприобретателя; на суммы не влияет."
  - number: "5.1"
    status: applied
    en: "Only the risks that the policy lists are paid."
    ru: "Выплата положена только по рискам, названным в полисе."
  - number: "5.2"
    status: advisory
    en: "Claim papers must meet the requirements of the general rules."
    ru: "Документы на выплату оформляются по требованиям Общих правил."
  - number: "5.3"
    status: applied
    en: "Death during the term pays 100% of the term life sum."
    ru: "При смерти в срок действия договора выплачивается 100% суммы по страхованию на срок."
  - number: "5.4"
    status: applied
    en: "Survival to the end of the term pays 100% of the endowment sum."
    ru: "При дожитии до конца срока выплачивается 100% суммы по дожитию."
  - number: "5.5"
    status: applied
    en: "A critical illness pays 100% of its sum as a lump sum."
    ru: "При СОЗ единовременно выплачивается 100% суммы по этой программе."
  - number: "5.5.1"
    status: applied
    en: "Critical illness is paid only if the insured person is alive on day 31 after the event."
    ru: "Выплата по СОЗ положена, только если застрахованный жив на 31-й день после события."
  - number: "5.5.2"
    status: applied
    en: "The critical illness benefit neither reduces other benefits nor is reduced by them."
    ru: "Выплата по СОЗ не уменьшает другие выплаты и не уменьшается ими."
  - number: "5.6"
    status: advisory
    en: "With the accident rider, an accident is reported within 30 days, and the papers listed in the claim form
      follow."
    ru: "При наличии программы НС о несчастном случае сообщают в течение 30 дней, а затем подают документы по перечню в
      заявлении."
  - number: "5.7"
    status: applied
    en: "Each accident risk has its own way of working out the benefit."
    ru: "Для каждого риска программы НС установлен свой расчёт выплаты."
  - number: "5.7.1"
    status: applied
    en: "Death by accident pays 100% of that risk's sum."
    ru: "При смерти от несчастного случая выплачивается 100% суммы по этому риску."
  - number: "5.7.2"
    status: applied
    en: "Disability pays 100%, 80% or 50% of its sum for group I, II or III, by the group first set."
    ru: "За I, II и III группу инвалидности платится 100%, 80% и 50% суммы, по первоначально установленной группе."
  - number: "5.7.3"
    status: applied
    en: "An injury pays the percentage in the policy's own table."
    ru: "За травму платится процент по таблице к полису."
  - number: "5.7.4"
    status: applied
    en: "Incapacity shown by a sick note pays 0.2% of its sum a day from day 7, for at most 60 days of one unbroken
      spell."
    ru: "За нетрудоспособность по больничному листу платится 0,2% суммы в день с 7-го дня, не более 60 дней одного
      непрерывного периода."
  - number: "5.7.5"
    status: applied
    en: "A hospital stay pays its sum for each day from day 3, for at most 90 days of one unbroken stay."
    ru: "За стационар платится страховая сумма в день с 3-го дня, не более 90 дней одной непрерывной госпитализации."
  - number: "5.8"
    status: applied
    en: "Injury benefits for the accidents of one policy year total at most 100% of the injury sum."
    ru: "Выплаты за травмы по случаям одного года договора в сумме не выше 100% суммы по этому риску."
  - number: "5.9"
    status: applied
    en: "Of death, disability, injury and incapacity from one accident only the largest is paid, less what it has paid
      before, hospital days aside."
    ru: "Из выплат по смерти, инвалидности, травме и нетрудоспособности от одного случая положена наибольшая, за вычетом
      прежних, кроме госпитализации."
  - number: "5.10"
    status: applied
    en: "A heavier group set within a year of the accident pays the difference from earlier payouts, hospital days
      aside."
    ru: "Если в течение года после случая группа стала тяжелее, доплачивается разница с прежними выплатами, кроме
      госпитализации."
  - number: "5.11"
    status: applied
    en: "The hospital benefit is paid on top of the other accident benefits."
    ru: "Выплата за госпитализацию идёт сверх остальных выплат по программе НС."
