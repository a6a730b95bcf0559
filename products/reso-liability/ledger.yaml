# What polis does with each numbered clause of the rulebook, in our own words.
numbers: >
  1.1 1.2 1.3 1.4 1.5 1.6 1.6.1 1.6.2 1.7 1.8 1.9 1.10 2.1 2.2 2.3 3.1 3.1.1 3.1.2 3.1.3 3.1.4 3.2 4.1 4.1.1 4.1.2 4.2
  4.2.1 4.2.2 4.2.3 4.2.4 4.2.5 4.2.6 4.2.7 4.2.8 4.2.9 4.2.10 4.2.11 4.2.12 4.2.13 4.2.14 4.2.15 5.1 5.2 5.3 5.4 5.5
  6.1 6.2 6.3 7.1 8.1 8.2 9.1 9.2 9.3 9.4 9.5 9.6 9.6.1 9.7 9.8 9.9 9.10 9.11 9.12 9.12.1 9.12.2 9.13 9.14 9.15 9.16
  9.16.1 9.16.2 9.16.3 9.17 10.1 10.2 10.3 10.4 11.1 11.1.1 11.1.2 11.1.3 11.1.4 11.1.5 11.1.6 11.2 11.2.1 11.2.2
  11.2.3 12.1 12.1.1 12.1.2 12.1.3 12.1.4 12.1.5 12.2 12.3 12.4 12.5 12.6 13.1 13.2 13.3 13.4 13.5 13.5.1 13.5.2
  13.5.3 13.5.4 13.6 13.6.1 13.6.1.1 13.6.1.2 13.6.1.3 13.6.1.4 13.6.1.5 13.6.1.6 13.6.2 13.6.2.1 13.6.2.2 13.6.2.3
  13.6.2.4 13.7 13.8 13.9 14.1 14.2 14.3 14.4 14.5 14.6 14.7 14.8 14.9 15.1 16.1

clauses:
  - number: "1.1-1.5"
    status: outside
    en: "Definitions of the parties, the interest insured, the contract and a risk; they set no figure."
    ru: "Определения сторон, объекта страхования, договора и риска; на расчёт не влияют."
  - number: "1.6"
    status: applied
    en: "The event must happen within the term, though the victim's claim may come later."
    ru: "Событие должно произойти в срок действия договора, а требование потерпевшего может поступить и позже."
  - number: "1.6.1"
    status: applied
    en: "Harm to people's life and health is insured."
    ru: "Застрахована ответственность за вред жизни и здоровью людей."
  - number: "1.6.2"
    status: applied
    en: "Damage to a company's property is insured; 13.6.2 adds a person's."
    ru: "Застрахована ответственность за ущерб имуществу организаций; п. 13.6.2 добавляет имущество граждан."
  - number: "1.7"
    status: applied
    en: "The sum insured is the most that is paid on all events together."
    ru: "Страховая сумма — предел выплат по всем случаям вместе."
  - {number: "1.8", status: outside, en: "Defines the premium and an instalment.", ru: "Определение премии и взноса."}
  - number: "1.9"
    status: applied
    en: "The deductible, a sum or a percentage, is borne on each event; its base is taken from 8.1."
    ru: "Франшиза, в сумме или в процентах, применяется к каждому случаю; база процента берётся по п. 8.1."
  - number: "1.10-2.3"
    status: outside
    en: "Defines a payout and names the parties; no bearing on an amount."
    ru: "Определение выплаты и состав сторон; на сумму не влияют."
  - number: "3.1"
    status: applied
    en: "The risk insured is liability for accidental harm to others' life, health or property from the holder's
      activity."
    ru: "Застрахована ответственность за случайный вред жизни, здоровью или имуществу третьих лиц от деятельности
      страхователя."
  - number: "3.1.1"
    status: applied
    en: "Harm done with a motor vehicle is not insured."
    ru: "Вред, причинённый автотранспортом, не застрахован."
  - number: "3.1.2"
    status: applied
    en: "The holder's use of transport as a carrier is not insured."
    ru: "Ответственность страхователя как перевозчика не застрахована."
  - number: "3.1.3"
    status: applied
    en: "Professional activity is not insured."
    ru: "Профессиональная ответственность не застрахована."
  - number: "3.1.4"
    status: applied
    en: "Activity that is a heightened danger to others is not insured."
    ru: "Деятельность, создающая повышенную опасность, не застрахована."
  - number: "3.2"
    status: applied
    en: "Only the activity named in the policy is covered."
    ru: "Покрывается только деятельность, названная в полисе."
  - number: "4.1"
    status: outside
    en: "Introduces the two exclusions below it."
    ru: "Вводная фраза к двум исключениям ниже."
  - number: "4.1.1"
    status: applied
    en: "Harm done in a sports competition or in training for one is excluded."
    ru: "Исключён вред, причинённый на соревнованиях или тренировках к ним."
  - number: "4.1.2"
    status: applied
    en: "Lasting or repeated exposure to heat, fumes, rays, damp or dust is excluded, but a sudden, unforeseen one is
      covered."
    ru: "Исключено длительное или повторяющееся воздействие тепла, паров, излучения, влаги или пыли; внезапное и
      непредвиденное покрывается."
  - number: "4.2"
    status: outside
    en: "Introduces the exclusions that always hold."
    ru: "Вводная фраза к безусловным исключениям."
  - number: "4.2.1"
    status: applied
    en: "Harm done on purpose, or foreseen as likely and knowingly allowed, is excluded."
    ru: "Исключён вред, причинённый умышленно либо ожидавшийся и сознательно допущенный."
  - number: "4.2.2"
    status: applied
    en: "Claims between those insured under one policy are excluded."
    ru: "Исключены взаимные требования лиц, застрахованных по одному договору."
  - number: "4.2.3"
    status: applied
    en: "Harm from war, revolt, unrest, armed groups or terrorists is excluded."
    ru: "Исключён вред от войны, мятежа, волнений, действий вооружённых групп или террористов."
  - number: "4.2.4"
    status: applied
    en: "Harm from a nuclear reaction or from contamination of any kind is excluded."
    ru: "Исключён вред от ядерной реакции или заражения любого рода."
  - number: "4.2.5"
    status: applied
    en: "Harm from a hazard that the insurer pointed out and the holder did not remove in the agreed time is excluded."
    ru: "Исключён вред от опасности, на которую указал страховщик и которую не устранили в согласованный срок."
  - number: "4.2.6"
    status: applied
    en: "Damage to goods or work made by or for the holder, arising while they were made, is excluded."
    ru: "Исключён ущерб товарам и работам страхователя или его подрядчиков, возникший в ходе производства."
  - number: "4.2.7"
    status: applied
    en: "Events caused by constant release of pollutants are excluded."
    ru: "Исключены последствия постоянных загрязняющих выбросов и сбросов."
  - number: "4.2.8"
    status: applied
    en: "Events caused by worn structures, equipment or materials are excluded."
    ru: "Исключены последствия износа конструкций, оборудования или материалов."
  - number: "4.2.9"
    status: applied
    en: "Harm is excluded if operations were run by staff with no authority or with an illness that limits their
      capacity."
    ru: "Исключён вред при управлении производством лицами без допуска или с болезнью, ограничивающей дееспособность."
  - number: "4.2.10"
    status: applied
    en: "Events caused by the holder's breach of laws or regulations, fire safety rules among them, are excluded."
    ru: "Исключены последствия нарушения страхователем законов и норм, в том числе пожарной безопасности."
  - number: "4.2.11"
    status: applied
    en: "Events that are the fault of managers or officers in charge of safety are excluded."
    ru: "Исключены события по вине руководства или ответственных за безопасность производства."
  - number: "4.2.12"
    status: applied
    en: "Fines imposed by the authorities are not paid."
    ru: "Штрафы государственных органов не возмещаются."
  - number: "4.2.13"
    status: applied
    en: "Harm from force majeure is excluded."
    ru: "Исключён вред от непреодолимой силы."
  - {number: "4.2.14", status: applied, en: "Indirect loss is not paid.", ru: "Косвенные убытки не возмещаются."}
  - {number: "4.2.15", status: applied, en: "Moral harm is not paid.", ru: "Моральный вред не возмещается."}
  - number: "5.1"
    status: applied
    en: "The sum insured is the one that the parties agreed."
    ru: "Применяется страховая сумма, согласованная сторонами."
  - number: "5.2"
    status: applied
    en: "Payouts on one event never exceed the policy's limit for an event."
    ru: "Выплаты по одному случаю не превышают установленного на него лимита."
  - number: "5.3"
    status: applied
    en: "Within the limit, the policy may set sub-limits for property and for life and health."
    ru: "Внутри лимита договор может отдельно ограничить выплаты за имущество и за жизнь и здоровье."
  - number: "5.4"
    status: applied
    en: "Unless the policy says otherwise, a policy year's events get at most 3 event limits in all."
    ru: "Если в договоре нет иного, за год страхования выплачивается не более 3 лимитов на один случай."
  - number: "5.5"
    status: applied
    en: "The sums may be set in a foreign currency's equivalent, with a cap on the movement of its rate."
    ru: "Суммы можно установить в валютном эквиваленте, ограничив изменение курса."
  - number: "6.1"
    status: applied
    en: "The premium comes from the sum insured or the limit, the tariff and the risk factors."
    ru: "Премия считается по страховой сумме или лимиту, тарифу и факторам риска."
  - number: "6.2"
    status: applied
    en: "A premium set in a foreign currency is paid in roubles at the Bank of Russia's rate for the day of payment."
    ru: "Премия в валютном эквиваленте вносится в рублях по курсу Банка России на день платежа."
  - number: "6.3"
    status: applied
    en: "The premium may be paid in instalments, whose sizes and dates the policy sets."
    ru: "Допускается рассрочка; размеры и даты взносов задаёт договор."
  - number: "7.1"
    status: applied
    en: "Cover holds only at the place in the policy, by default the premises where the holder lawfully carries on its
      main activity."
    ru: "Страхование действует только в месте, указанном в полисе; по умолчанию это законно занимаемая территория
      основной деятельности."
  - number: "8.1"
    status: applied
    en: "A deductible is a fixed sum or a percentage of the limit."
    ru: "Франшиза задаётся суммой или процентом от лимита."
  - number: "8.2"
    status: applied
    en: "Unless the policy says otherwise, the deductible is unconditional and comes off each event's payout."
    ru: "Если в договоре нет иного, франшиза безусловная и уменьшает выплату по каждому случаю."
  - number: "9.1-9.5"
    status: outside
    en: "The contract's form, the application, inspection and disclosure of other policies; procedure only."
    ru: "Форма договора, заявление, осмотр и сообщение о других договорах; только процедура."
  - number: "9.6"
    status: outside
    en: "An instalment is to be paid before its period starts; not modelled, as due dates come from the policy's
      schedule or plan."
    ru: "Взнос вносится до начала своего периода; не моделируется, сроки берутся из графика или порядка уплаты по
      договору."
  - number: "9.6.1"
    status: applied
    en: "The first instalment is due when the policy is signed."
    ru: "Первый взнос уплачивается при подписании договора."
  - number: "9.7"
    status: outside
    en: "When the contract counts as concluded; the file gives that date."
    ru: "Момент заключения договора; эта дата берётся из дела."
  - number: "9.8"
    status: applied
    en: "The policy ends early if the risk ceases other than by an insured event, as on the holder's reorganisation,
      liquidation or bankruptcy."
    ru: "Договор прекращается, если риск отпал не из-за страхового случая, например при реорганизации, ликвидации или
      банкротстве страхователя."
  - number: "9.9"
    status: applied
    en: "When the risk ceases, the insurer keeps the premium for the time that cover ran."
    ru: "Если риск отпал, страховщик оставляет себе премию за истёкшее время."
  - number: "9.10"
    status: applied
    en: "If the risk rises, the policy may end from that moment, and the unused premium goes back less expenses."
    ru: "При увеличении риска договор может быть прекращён с этого момента с возвратом премии за оставшийся срок за
      вычетом расходов."
  - number: "9.11"
    status: applied
    en: "Either side, or both by agreement, may end the policy early."
    ru: "Договор может досрочно расторгнуть любая сторона или обе по соглашению."
  - number: "9.12"
    status: advisory
    en: "Unless the policy says otherwise, ending it early takes at least 30 days' notice."
    ru: "Если в договоре нет иного, о расторжении предупреждают не менее чем за 30 дней."
  - number: "9.12.1"
    status: applied
    en: "A holder who withdraws gets no premium back, outside the statutory cooling-off period."
    ru: "При отказе страхователя премия не возвращается, кроме отказа в период охлаждения."
  - number: "9.12.2"
    status: applied
    en: "An insurer that ends the policy returns all that was paid or, for the holder's breach, the unused premium less
      expenses."
    ru: "Расторгая договор, страховщик возвращает все взносы, а при нарушении правил страхователем — часть за оставшийся
      срок за вычетом расходов."
  - number: "9.13-9.14"
    status: outside
    en: "Either side may end the policy after an event, writing within 30 days of the claim or payout and 30 days ahead;
      the first period is not checked, and the refund follows 9.12."
    ru: "Расторжение после события с уведомлением в течение 30 суток от заявления или выплаты и за 30 суток; первый срок
      не проверяется, возврат идёт по п. 9.12."
  - number: "9.15"
    status: applied
    en: "Ending the policy does not affect events that happened before it ended."
    ru: "Расторжение не затрагивает случаев, произошедших до него."
  - number: "9.16-9.16.1"
    status: outside
    en: "Replacing the person whose liability is insured; it changes no amount."
    ru: "Замена лица, чья ответственность застрахована; на суммы не влияет."
  - number: "9.16.2"
    status: applied
    en: "Cover ends on the day that the holder's legal capacity is removed or restricted."
    ru: "Страхование прекращается со дня утраты или ограничения дееспособности страхователя."
  - number: "9.16.3-9.17"
    status: outside
    en: "Succession on reorganisation, and written amendments; the file gives the policy as it stands."
    ru: "Правопреемство при реорганизации и письменная форма изменений; в деле договор указывается в действующем виде."
  - number: "10.1"
    status: applied
    en: "Cover runs for the term written in the policy."
    ru: "Страхование действует в срок, указанный в полисе."
  - number: "10.2"
    status: outside
    en: "The parties choose the term, and no length is prescribed."
    ru: "Срок выбирают стороны, его длина не ограничена."
  - number: "10.3"
    status: applied
    en: "Cover needs the first instalment, and starts after 24:00 of the start day if paid in cash, or of the day a
      transfer arrives, never before the term."
    ru: "Страхование начинается после первого взноса и не раньше начала срока: при наличных — с 24:00 дня начала, при
      переводе — с 24:00 дня зачисления."
  - number: "10.4"
    status: applied
    en: "The term's last day is covered until 24:00."
    ru: "Последний день срока покрыт до 24:00."
  - number: "11.1"
    status: applied
    en: "An event after the policy has ended is not covered, and the clause sets no refund."
    ru: "Событие после прекращения договора не покрывается; возврата премии пункт не устанавливает."
  - number: "11.1.1"
    status: applied
    en: "The policy ends when its term runs out."
    ru: "Договор прекращается с окончанием срока."
  - number: "11.1.2"
    status: applied
    en: "The policy ends once the insurer has paid in full."
    ru: "Договор прекращается, когда страховщик исполнил обязательства полностью."
  - number: "11.1.3"
    status: applied
    en: "The policy ends if an instalment is not paid in full and on time."
    ru: "Договор прекращается, если взнос не уплачен полностью и в срок."
  - number: "11.1.4"
    status: applied
    en: "The policy ends on the holder's death or liquidation."
    ru: "Договор прекращается со смертью или ликвидацией страхователя."
  - number: "11.1.5-11.1.6"
    status: outside
    en: "Ending on the insurer's liquidation or on other legal grounds; settled by law, not by these rules."
    ru: "Прекращение при ликвидации страховщика и по иным основаниям; последствия определяет закон."
  - number: "11.2"
    status: advisory
    en: "The policy may be held void on any of three grounds."
    ru: "Договор может быть признан недействительным по любому из трёх оснований."
  - number: "11.2.1"
    status: advisory
    en: "It may be held void if there was no risk when it was made, or the holder has no interest."
    ru: "Основание недействительности — отсутствие риска при заключении или интереса у страхователя."
  - number: "11.2.2"
    status: advisory
    en: "It may be held void if it concerns property that a court has ordered confiscated."
    ru: "Основание недействительности — страхование имущества, конфискуемого по решению суда."
  - number: "11.2.3"
    status: advisory
    en: "It may be held void if it was made after the event."
    ru: "Основание недействительности — заключение договора после события."
  - number: "12.1"
    status: outside
    en: "Introduces the holder's duties after an event."
    ru: "Вводная фраза к обязанностям страхователя после события."
  - number: "12.1.1"
    status: advisory
    en: "The holder must take reasonable steps to limit the harm."
    ru: "Страхователь должен принять разумные меры для уменьшения убытка."
  - number: "12.1.2"
    status: advisory
    en: "Unless the policy sets another period, notice is due at once and within 5 days of when the holder should have
      known."
    ru: "Если в договоре нет иного срока, сообщить нужно сразу, не позднее 5 суток со дня, когда должно было стать
      известно об убытке."
  - number: "12.1.3"
    status: outside
    en: "The holder must let the insurer investigate; no consequence is set."
    ru: "Обязанность допустить страховщика к расследованию; последствия не установлены."
  - number: "12.1.4"
    status: advisory
    en: "A letter describing the event, with the authorities' reports, is due within 7 days of it."
    ru: "В течение 7 дней после события нужно направить письмо с его описанием и документами компетентных органов."
  - number: "12.1.5-12.5"
    status: outside
    en: "Further papers on request, naming other insurers, and the insurer's conduct of the case; procedure only."
    ru: "Документы по запросу, сообщение о других страховщиках и ведение дела страховщиком; только процедура."
  - number: "12.6"
    status: advisory
    en: "The holder must report a claim at once, and may not admit or settle it without the insurer's written consent."
    ru: "О претензии нужно сразу сообщить; признавать или урегулировать её без письменного согласия страховщика нельзя."
  - number: "13.1"
    status: applied
    en: "Harm is measured as the law of damages provides, which brings in a dependant's lost support."
    ru: "Размер вреда определяется по закону, поэтому возмещается и потеря кормильца."
  - number: "13.2"
    status: outside
    en: "An undisputed claim is paid without a court; the amount is the same."
    ru: "Бесспорное требование оплачивается без суда; на сумму не влияет."
  - number: "13.3"
    status: advisory
    en: "Out of court, harm is assessed from medical and social security records and from bills."
    ru: "Без суда вред оценивается по медицинским документам, справкам органов соцобеспечения и счетам."
  - number: "13.4"
    status: advisory
    en: "A disputed claim is paid on a court ruling that has taken effect."
    ru: "Спорное требование оплачивается по вступившему в силу судебному акту."
  - number: "13.5"
    status: advisory
    en: "The holder must hand in the listed documents to get a payout."
    ru: "Для выплаты страхователь представляет документы по перечню."
  - number: "13.5.1"
    status: advisory
    en: "A surveyor's or expert commission's report on the causes and effects is needed."
    ru: "Нужен аварийный сертификат или акт экспертной комиссии о причинах и последствиях."
  - number: "13.5.2"
    status: advisory
    en: "The suits brought against the holder are needed."
    ru: "Нужны предъявленные страхователю иски."
  - number: "13.5.3"
    status: advisory
    en: "In a dispute, the court's ruling with the sums awarded is needed."
    ru: "При споре нужно решение суда с присуждёнными суммами."
  - {number: "13.5.4", status: advisory, en: "The policy is needed.", ru: "Нужен полис."}
  - number: "13.6"
    status: applied
    en: "The payout is made up of bodily harm, damage to property and the costs of the event."
    ru: "Выплата складывается из вреда жизни и здоровью, ущерба имуществу и расходов по случаю."
  - number: "13.6.1"
    status: applied
    en: "Injury or death is paid as lost earnings, treatment, the funeral and related costs."
    ru: "При увечье или смерти возмещаются заработок, лечение, погребение и сопутствующие расходы."
  - number: "13.6.1.1"
    status: applied
    en: "Earnings that the victim lost through incapacity are paid."
    ru: "Возмещается заработок, утраченный из-за нетрудоспособности."
  - number: "13.6.1.2"
    status: applied
    en: "Extra costs of recovery, such as treatment, care, diet, prostheses and travel, are paid."
    ru: "Возмещаются расходы на восстановление здоровья: лечение, уход, питание, протезы, проезд."
  - {number: "13.6.1.3", status: applied, en: "Funeral costs are paid.", ru: "Возмещается стоимость похорон."}
  - number: "13.6.1.4"
    status: applied
    en: "On bodily harm, reasonable costs of finding out the facts and the holder's fault are paid."
    ru: "При вреде здоровью возмещаются разумные затраты на выяснение обстоятельств и вины страхователя."
  - number: "13.6.1.5"
    status: applied
    en: "On bodily harm, court costs are paid."
    ru: "При вреде здоровью возмещаются судебные расходы."
  - number: "13.6.1.6"
    status: applied
    en: "On bodily harm, reasonable costs of rescue and of limiting the harm are paid."
    ru: "При вреде здоровью возмещаются разумные затраты на спасание и уменьшение ущерба."
  - number: "13.6.2"
    status: applied
    en: "Damage to a person's or a company's property is paid, with related costs."
    ru: "Возмещается ущерб имуществу граждан и организаций с сопутствующими расходами."
  - number: "13.6.2.1"
    status: applied
    en: "Destroyed property is paid at its actual value less wear, and damaged property at the cost of restoring it."
    ru: "За погибшее имущество выплачивается действительная стоимость с учётом износа, за повреждённое — стоимость
      восстановления."
  - number: "13.6.2.2"
    status: applied
    en: "On damage to property, reasonable costs of finding out the facts and the fault are paid if the event is
      insured."
    ru: "При ущербе имуществу возмещаются разумные затраты на выяснение обстоятельств и вины, если случай страховой."
  - number: "13.6.2.3"
    status: applied
    en: "On damage to property, court costs are paid if the event is insured."
    ru: "При ущербе имуществу возмещаются судебные расходы, если случай страховой."
  - number: "13.6.2.4"
    status: applied
    en: "On damage to property, reasonable costs of rescue and of limiting the harm are paid."
    ru: "При ущербе имуществу возмещаются разумные затраты на спасание и уменьшение ущерба."
  - number: "13.7"
    status: applied
    en: "With other insurance, the insurer pays the share that its limit makes of all insurers' limits."
    ru: "При нескольких договорах страховщик платит долю, которую его лимит составляет в лимитах всех страховщиков."
  - number: "13.8"
    status: applied
    en: "What others have paid for the harm comes off the payout."
    ru: "Возмещённое другими лицами вычитается из выплаты."
  - number: "13.9"
    status: advisory
    en: "A payout needs the holder's claim."
    ru: "Для выплаты нужно заявление страхователя."
  - number: "14.1"
    status: advisory
    en: "Payment is due within 15 banking days, counted as working days, of all documents being in and all questions
      settled."
    ru: "Выплата производится в течение 15 банковских дней (считаются как рабочие) после получения всех документов и
      снятия всех вопросов."
  - number: "14.2"
    status: advisory
    en: "The money goes to the victims, except the holder's own costs that the insurer has agreed."
    ru: "Выплату получают потерпевшие, а страхователь — только согласованные со страховщиком собственные расходы."
  - number: "14.3"
    status: applied
    en: "A payout lowers the sum insured from the day of the event, and an extra premium restores it."
    ru: "Выплата уменьшает страховую сумму со дня события; восстановить её можно за доплату."
  - number: "14.4"
    status: advisory
    en: "The insurer may put off payment during a criminal investigation, or until a doubtful right to the money is
      proved."
    ru: "Страховщик вправе отложить выплату на время уголовного расследования или до подтверждения права на неё."
  - number: "14.5"
    status: applied
    en: "The insurer may refuse an event that came before the premium was paid; under 10.3 cover has not started then."
    ru: "Страховщик вправе отказать по событию до уплаты премии; по п. 10.3 страхование тогда ещё не действует."
  - number: "14.6"
    status: advisory
    en: "The insurer may refuse if the holder knowingly gave false evidence or set out to increase the loss or the
      payout."
    ru: "Страховщик вправе отказать при заведомо ложных документах или намеренном увеличении ущерба либо выплаты."
  - number: "14.7"
    status: advisory
    en: "The right to claim lapses 2 years after the event, though the statutory limitation period may be longer."
    ru: "Право требовать выплату погашается через 2 года после события, но срок исковой давности может быть длиннее."
  - number: "14.8"
    status: outside
    en: "The insurer may reclaim a payout within the same period; that comes after a settlement."
    ru: "Право страховщика истребовать выплату в тот же срок; относится ко времени после урегулирования."
  - number: "14.9"
    status: applied
    en: "A payout takes the payment day's rate, at most the event day's plus 20% unless the policy sets another cap."
    ru: "Выплата идёт по курсу на её день, но не выше курса на день события плюс 20%, если в договоре нет иного
      предела."
  - number: "15.1"
    status: outside
    en: "Disputes are resolved under Russian law; not a calculation."
    ru: "Порядок разрешения споров; к расчёту не относится."
  - number: "16.1"
    status: outside
    en: "A policy may vary these rules; only the terms that a case file has keys for are taken into account."
    ru: "Договор может изменять правила; учитываются только условия, для которых в деле есть ключи."
