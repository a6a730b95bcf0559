# What polis does with each numbered clause of the rulebook, in our own words.
numbers: >
  1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.7.1 1.7.2 1.7.3 1.7.4 1.7.5 1.7.6 1.7.7 1.7.8 1.8 1.9 1.10 1.11 1.12 1.13 1.14 1.15
  2.1 2.1.1 2.1.2 2.1.3 2.1.4 2.1.5 2.1.6 2.1.7 2.1.8 2.1.9 2.1.10 2.2 2.2.1 2.2.2 2.2.3 2.2.4 2.3 2.3.1 2.3.2 2.3.3
  2.3.4 2.3.5 2.3.6 2.3.7 2.3.8 2.3.9 2.4 2.4.1 2.4.2 2.4.3 2.4.4 2.5 2.6 2.6.1 2.6.2 2.6.3 2.6.4 2.6.5 2.7 3.1 3.2
  3.3 3.4 3.4.1 3.4.2 3.4.3 3.4.4 4.1 4.1.1 4.1.2 4.2 4.2.1 4.2.2 4.2.3 4.2.4 4.2.5 4.2.6 4.2.6.1 4.2.6.2 4.2.6.3
  4.2.6.4 4.2.6.5 4.2.7 4.2.7.1 4.2.7.2 4.2.7.3 4.2.7.4 4.2.7.5 4.2.8 4.2.8.1 4.2.8.2 4.2.8.3 4.2.8.4 4.2.9 4.2.9.1
  4.2.9.2 4.3 4.3.1 4.3.2 4.3.3 4.3.4 4.3.5 4.4 4.4.1 4.4.2 5.1 5.2 5.2.1 5.2.2 5.2.3 5.3 5.3.1 5.3.2 5.3.3 5.4 5.4.1
  5.4.2 5.5 5.6 5.6.1 5.6.2 5.6.3 5.6.4 5.6.5 5.7 5.8 5.8.1 5.8.2 5.8.3 5.9 5.9.1 5.9.2 5.9.3 5.9.4 5.10 5.11 5.12

clauses:
  - number: "1.1"
    status: applied
    en: "The insurer pays for insured events within the sum insured, in return for the premium."
    ru: "Страховщик за премию возмещает ущерб по страховым случаям в пределах страховой суммы."
  - number: "1.2"
    status: applied
    en: "The contract is made by signing the policy and paying the premium or its first instalment on time."
    ru: "Договор заключается подписанием полиса и своевременной уплатой премии или первого взноса."
  - number: "1.3-1.4"
    status: outside
    en: "Who the beneficiaries and insured persons are; the claimant's standing is not tested."
    ru: "Кто является выгодоприобретателем и застрахованным лицом; право заявителя не проверяется."
  - number: "1.5"
    status: applied
    en: "Family, household, registered residents, owners and tenants are not third parties."
    ru: "Члены семьи, проживающие, зарегистрированные, владельцы и арендаторы не считаются третьими лицами."
  - number: "1.6"
    status: outside
    en: "The holder's duties bind a beneficiary too; no amount changes."
    ru: "Обязанности страхователя распространяются на выгодоприобретателя; на сумму не влияет."
  - number: "1.7"
    status: applied
    en: "The property in 1.7.1 to 1.7.8 is not insured."
    ru: "Имущество из пп. 1.7.1–1.7.8 не страхуется."
  - number: "1.7.1"
    status: applied
    en: "Homes that at conclusion were unfit, unsafe or due for demolition, rebuilding or major repair are not insured,
      nor is what they hold."
    ru: "Не страхуется жильё, на дату договора непригодное, аварийное, подлежащее сносу, реконструкции или капремонту, и
      имущество в нём."
  - number: "1.7.2"
    status: applied
    en: "Roofless buildings, and unfinished ones open to strangers, are not insured."
    ru: "Не страхуются строения без крыши и недостроенные строения со свободным доступом."
  - number: "1.7.3"
    status: applied
    en: "Property in an area declared an emergency zone at conclusion is not insured."
    ru: "Не страхуется имущество в зоне ЧС, объявленной на дату договора."
  - number: "1.7.4"
    status: applied
    en: "A building with no foundation is not insured, unless it is a metal garage."
    ru: "Из строений без фундамента страхуются только металлические гаражи."
  - number: "1.7.5"
    status: applied
    en: "Contents kept outside or in rooms that do not lock are not insured."
    ru: "Не страхуются домашние вещи на улице или в помещениях без запоров."
  - number: "1.7.6"
    status: applied
    en: "Things fixed outside a block of flats below the second storey, or on its roof, are not insured."
    ru: "Не страхуется оборудование на крыше многоквартирного дома или на фасаде ниже второго этажа."
  - number: "1.7.7"
    status: applied
    en: "Contents and valuables are insured only if they belong to the owner, a registered resident, a tenant or another
      lawful occupier."
    ru: "Домашнее и ценное имущество застраховано, только если принадлежит собственнику, зарегистрированному жильцу,
      арендатору или иному законному владельцу жилья."
  - number: "1.7.8"
    status: applied
    en: "Cash, securities, documents, photographs, plants, food, explosives and ammunition are not insured."
    ru: "Не страхуются деньги, ценные бумаги, документы, фотографии, растения, продукты, взрывчатка и боеприпасы."
  - number: "1.8"
    status: applied
    en: "Contents are insured only while inside the insured flat or buildings."
    ru: "Домашнее имущество застраховано, только пока находится в застрахованной квартире или строениях."
  - number: "1.9"
    status: applied
    en: "Valuables are insured only by inventory."
    ru: "Ценное имущество застраховано только по описи."
  - number: "1.10"
    status: applied
    en: "Portable devices with their own sum and inventory are insured across Russia, except in Chechnya, Ingushetia,
      Karachay-Cherkessia and Dagestan."
    ru: "Переносное имущество с отдельной суммой и описью застраховано по всей России, кроме Чечни, Ингушетии,
      Карачаево-Черкесии и Дагестана."
  - number: "1.11"
    status: applied
    en: "Defines the kinds of property: jewellery, furs, collections, antiques from before 1917 and art above 30,000
      roubles apiece are valuables, not contents."
    ru: "Определяет виды имущества: драгоценности, меха, коллекции, антиквариат до 1917 года и предметы искусства дороже
      30 000 руб. — ценное, а не домашнее имущество."
  - number: "1.12"
    status: applied
    en: "A foreign-currency premium goes at the payment day's rate, and a payout at the loss date's, at most the
      conclusion date's plus 15%."
    ru: "Валютная премия уплачивается по курсу дня платежа, выплата — по курсу дня события, но не выше курса дня
      заключения плюс 15%."
  - number: "1.13-1.15"
    status: outside
    en: "Personal data, notices and disputes; no bearing on an amount."
    ru: "Персональные данные, уведомления и споры; на сумму не влияют."
  - number: "2.1"
    status: applied
    en: "Property is insured against the perils that the policy names, as defined in 2.1.1 to 2.1.10."
    ru: "Имущество застраховано от указанных в полисе рисков в значении пп. 2.1.1–2.1.10."
  - number: "2.1.1"
    status: applied
    en: "Fire is uncontrolled burning that can spread by itself, together with smoke and firefighting."
    ru: "Пожар — неконтролируемый огонь, способный распространяться сам, а также продукты горения и меры тушения."
  - number: "2.1.2"
    status: applied
    en: "Only explosions of household gas or pressure vessels are insured."
    ru: "Застрахован только взрыв бытового газа или устройств под давлением."
  - number: "2.1.3"
    status: applied
    en: "Water from a failure in the home during the term, or from others' premises, is insured; roof leaks and the
      household's misuse of heating or water supply are not."
    ru: "Застрахован залив из-за аварии в жилье в срок договора или из чужих помещений, кроме протечки крыши и нарушения
      жильцами правил монтажа и эксплуатации отопления или водоснабжения."
  - number: "2.1.4"
    status: applied
    en: "Malicious damage and terrorism are insured, and so is careless damage for which an individual other than the
      household, staff or a tenant answers."
    ru: "Застрахованы умышленное повреждение и теракт, а неосторожное — если за него отвечает физическое лицо не из
      числа жильцов, работников и арендаторов."
  - number: "2.1.5"
    status: applied
    en: "Theft with forced entry and robbery with force or threat are insured; damage by deliberate crime above 15,000
      roubles (50,000 on Lux) needs a criminal case."
    ru: "Застрахованы кража со взломом, грабёж и разбой с насилием или угрозой; при ущербе от умышленного преступления
      свыше 15 000 руб. (по «Люксу» — 50 000) нужно уголовное дело."
  - number: "2.1.6"
    status: applied
    en: "Earthquakes above 4 points, wind above 17.2 m/s, hail above 25 mm, lightning, flood and landslide are insured,
      but not lightning damage to devices without fire or what comes in through openings."
    ru: "Застрахованы землетрясение свыше 4 баллов, ветер свыше 17,2 м/с, град крупнее 25 мм, молния, наводнение и
      оползень, кроме повреждения техники молнией без пожара и проникновения осадков через незапертые окна, двери и
      щели."
  - number: "2.1.7"
    status: applied
    en: "Impact is insured, unless the household, staff or a tenant drove, or the object fell from the holder's own land
      other than in an insured natural hazard."
    ru: "Столкновение застраховано, кроме случаев, когда управлял жилец, работник или арендатор либо предмет упал с
      участка страхователя не из-за застрахованного стихийного бедствия."
  - number: "2.1.8"
    status: applied
    en: "A power surge is insured for devices among the contents, but not for misuse, lamps, fuses, wearing parts or
      data."
    ru: "От перепада напряжения застрахована техника в составе домашнего имущества, кроме нарушений эксплуатации, ламп,
      предохранителей, расходных деталей и данных."
  - number: "2.1.9"
    status: applied
    en: "Topsoil is insured against sudden accidental pollution that leaves the land unfit for its purpose."
    ru: "Почвенный слой застрахован от внезапного аварийного загрязнения, сделавшего участок непригодным."
  - number: "2.1.10"
    status: applied
    en: "Breakage of fitted glass is insured, but not surface damage or breakage by removal, works, settling, thawing or
      a heater nearer than 30 cm."
    ru: "Застрахован бой установленных стёкол и зеркал, кроме повреждений поверхности и боя при демонтаже, ремонте,
      просадке, отогревании или от нагревателя ближе 30 см."
  - number: "2.2"
    status: applied
    en: "Extra expenses are insured on the terms of 2.2.1 to 2.2.4."
    ru: "Дополнительные расходы застрахованы на условиях пп. 2.2.1–2.2.4."
  - number: "2.2.1"
    status: applied
    en: "An expense must follow an insured loss within the term, and be incurred within a year of the term's end."
    ru: "Расходы должны быть вызваны страховым случаем в срок договора и понесены не позже года после его окончания."
  - number: "2.2.2"
    status: applied
    en: "Locks, guarding and moving are paid only if the locks or doors no longer protect the home."
    ru: "Замена замков, охрана и перевозка возмещаются, только если защитные элементы перестали выполнять свою функцию."
  - number: "2.2.3"
    status: applied
    en: "For extra expenses, door keys and locks count as insured property."
    ru: "Для дополнительных расходов ключи и защитные элементы считаются застрахованным имуществом."
  - number: "2.2.4"
    status: applied
    en: "Except on Express plans, keys and locks are insured against fire, explosion, water, unlawful acts, natural
      hazards, impact and theft, fraud and misappropriation included."
    ru: "Кроме полисов «Экспресс», ключи и защитные элементы застрахованы от пожара, взрыва, залива, противоправных
      действий, стихии, столкновения и хищения, включая мошенничество и присвоение."
  - number: "2.3"
    status: applied
    en: "The causes in 2.3.1 to 2.3.9 are excluded for property, expenses and liability alike."
    ru: "Причины из пп. 2.3.1–2.3.9 исключены для имущества, расходов и ответственности."
  - number: "2.3.1"
    status: applied
    en: "Deliberate acts of the holder, household, staff or tenants are excluded, except for harm to life and health."
    ru: "Исключён умысел страхователя, жильцов, работников и арендаторов, кроме вреда жизни и здоровью."
  - number: "2.3.2"
    status: applied
    en: "A fire lit where none belongs is excluded."
    ru: "Исключён ущерб от огня, разведённого в неположенном месте."
  - number: "2.3.3"
    status: applied
    en: "Loss from using or keeping fireworks, explosives or weapons at the address is excluded."
    ru: "Исключён ущерб от использования или хранения по адресу пиротехники, взрывчатки и оружия."
  - number: "2.3.4"
    status: applied
    en: "Loss from using the home or land for another purpose is excluded."
    ru: "Исключён ущерб от нецелевого использования жилья или участка."
  - number: "2.3.5"
    status: applied
    en: "Loss from an alteration of the flat that lacked a required registration is excluded."
    ru: "Исключён ущерб от перепланировки без обязательной регистрации."
  - number: "2.3.6"
    status: applied
    en: "Loss from not meeting a technical inspector's order in time is excluded."
    ru: "Исключён ущерб из-за не выполненного в срок предписания технадзора."
  - number: "2.3.7"
    status: applied
    en: "Loss from the insured's works without a required permit is excluded."
    ru: "Исключён ущерб от работ страхователя без обязательного разрешения."
  - number: "2.3.8"
    status: applied
    en: "Nuclear events, war, unrest, strikes and destruction ordered by the authorities are excluded."
    ru: "Исключены ядерные и военные риски, волнения, забастовки и уничтожение по распоряжению властей."
  - number: "2.3.9"
    status: applied
    en: "Lasting or regular action of heat, gases, damp or dust is excluded."
    ru: "Исключено длительное или регулярное воздействие тепла, газов, влаги и пыли."
  - number: "2.4"
    status: applied
    en: "Liability has the further exclusions of 2.4.1 to 2.4.4."
    ru: "Для ответственности действуют также исключения пп. 2.4.1–2.4.4."
  - number: "2.4.1"
    status: applied
    en: "Harm to movables that the insured rents, leases or borrows is excluded."
    ru: "Исключён вред движимому имуществу, взятому в аренду, лизинг или пользование."
  - number: "2.4.2"
    status: applied
    en: "Injury or death of people inside the insured home is excluded."
    ru: "Исключён вред жизни и здоровью людей, находившихся в застрахованном жилье."
  - number: "2.4.3"
    status: applied
    en: "Harm to the insured's family, household, staff or tenants is excluded."
    ru: "Исключён вред членам семьи, жильцам, работникам и арендаторам."
  - number: "2.4.4"
    status: applied
    en: "Harm done during repair works in the flat is excluded, unless the policy includes it."
    ru: "Вред при ремонте в квартире исключён, если полис его не покрывает."
  - number: "2.5"
    status: applied
    en: "Rent after damage to a building is not paid if nobody is permanently registered there."
    ru: "Аренда жилья после повреждения строения не возмещается, если там никто не зарегистрирован постоянно."
  - {number: "2.6", status: outside, en: "Heading of the grounds for refusal.", ru: "Заголовок оснований для отказа."}
  - number: "2.6.1"
    status: applied
    en: "An event that section 2 does not insure is refused."
    ru: "По событию, не застрахованному по разделу 2, в выплате отказывают."
  - number: "2.6.2"
    status: advisory
    en: "Late notice is a ground for refusal, unless the insurer knew in time or the delay made no difference."
    ru: "Позднее уведомление — основание для отказа, если только страховщик не узнал о событии вовремя или задержка ни
      на что не повлияла."
  - number: "2.6.3"
    status: advisory
    en: "Giving up or spoiling the claim against the person at fault is a ground for refusal."
    ru: "Отказ от требования к виновному или его утрата по вине страхователя — основание для отказа."
  - number: "2.6.4"
    status: advisory
    en: "Documents, or repair before inspection, that leave the event, its extent or the claimant's right unproved are a
      ground for refusal."
    ru: "Если из-за документов или ремонта до осмотра нельзя установить событие, ущерб или право на выплату, это
      основание для отказа."
  - number: "2.6.5"
    status: outside
    en: "Other grounds in law; not listed, so not modelled."
    ru: "Иные основания по закону; не перечислены и не проверяются."
  - number: "2.7"
    status: applied
    en: "Loss that came of deliberately not limiting the damage is not paid."
    ru: "Не возмещается ущерб из-за умышленного непринятия мер по его уменьшению."
  - number: "3.1"
    status: applied
    en: "The term is that written in the policy."
    ru: "Срок договора определяется полисом."
  - number: "3.2"
    status: applied
    en: "Cover runs within the term, but not before the day after the premium or first instalment is paid, unless the
      policy says otherwise."
    ru: "Страхование действует в срок договора, но не раньше дня, следующего за уплатой премии или первого взноса, если
      в полисе не указано иное."
  - number: "3.3"
    status: advisory
    en: "Payment dates from the cash receipt or the debit of the holder's account, and a claimant must show proof of
      it."
    ru: "День уплаты — дата квитанции или списания со счёта страхователя; при убытке уплату нужно подтвердить
      документом."
  - number: "3.4"
    status: applied
    en: "The policy ends early on the grounds of 3.4.1 to 3.4.4; no refund is set for others."
    ru: "Договор прекращается досрочно по пп. 3.4.1–3.4.4; для иных оснований возврат не установлен."
  - number: "3.4.1"
    status: applied
    en: "The policy ends once every sum insured has been paid out."
    ru: "Договор прекращается, когда выплачены все страховые суммы."
  - number: "3.4.2"
    status: applied
    en: "If the risk ceases, the premium for the unused time goes back within 10 working days of the request."
    ru: "Если риск отпал, премия за неистёкший срок возвращается за 10 рабочих дней после заявления."
  - number: "3.4.3"
    status: applied
    en: "Withdrawal returns nothing; a missed instalment ends the policy from the next day, and only what was paid late
      or short goes back."
    ru: "При отказе премия не возвращается; пропуск взноса прекращает договор со следующего дня, возвращается лишь
      взнос, внесённый поздно или не полностью."
  - number: "3.4.4"
    status: applied
    en: "On withdrawal within 5 working days with no loss, the premium less the days of cover goes back within 10
      working days."
    ru: "При отказе в течение 5 рабочих дней без убытков премия за вычетом дней страхования возвращается за 10 рабочих
      дней."
  - {number: "4.1", status: outside, en: "Heading of the holder's rights.", ru: "Заголовок прав страхователя."}
  - number: "4.1.1"
    status: applied
    en: "The holder may withdraw from the policy."
    ru: "Страхователь вправе отказаться от договора."
  - number: "4.1.2"
    status: outside
    en: "Free duplicates of the policy; no bearing on an amount."
    ru: "Бесплатный дубликат полиса; на сумму не влияет."
  - number: "4.2-4.2.2"
    status: outside
    en: "General duties, and locking up on leaving; no sanction of their own."
    ru: "Общие обязанности и запирание окон и дверей; своей санкции нет."
  - number: "4.2.3"
    status: applied
    en: "The holder must keep the fire safety rules; a fire caused by a breach costs 20% of the payout."
    ru: "Страхователь обязан соблюдать противопожарные правила; при пожаре из-за их нарушения удерживается 20% выплаты."
  - number: "4.2.4"
    status: advisory
    en: "A country house left unattended from November to April must have its power and gas shut off and unused pipes
      drained."
    ru: "В загородном доме, оставленном с ноября по апрель, нужно отключить электричество и газ и слить воду из
      неиспользуемых систем."
  - number: "4.2.5"
    status: advisory
    en: "Except on Express plans, works, a broken alarm, letting and an absence of over 3 months must be reported at
      once in writing."
    ru: "Кроме полисов «Экспресс», о ремонте, поломке сигнализации, сдаче внаём и отсутствии дольше 3 месяцев нужно
      сразу сообщать письменно."
  - number: "4.2.6-4.2.6.1"
    status: outside
    en: "The duty to limit the damage; its effects are in 2.7 and 5.10."
    ru: "Обязанность уменьшать ущерб; последствия — в пп. 2.7 и 5.10."
  - number: "4.2.6.2"
    status: advisory
    en: "A property loss is reported at once, and a spoken notice is confirmed in writing within 3 working days."
    ru: "Об ущербе имуществу сообщают сразу, устное сообщение подтверждают письменно за 3 рабочих дня."
  - number: "4.2.6.3"
    status: advisory
    en: "Damaged property is left as it is until inspected, save for emergency work or official orders."
    ru: "Повреждённое имущество сохраняют до осмотра, кроме аварийных работ и распоряжений властей."
  - number: "4.2.6.4"
    status: outside
    en: "Access for inspection; procedure only."
    ru: "Доступ для осмотра; только процедура."
  - number: "4.2.6.5"
    status: advisory
    en: "A claim needs a written form and proof of the event, title, premium, value, expenses and the claim against the
      person at fault."
    ru: "Для выплаты нужны заявление и документы о событии, праве на имущество, уплате премии, стоимости, расходах и для
      требования к виновному."
  - number: "4.2.7-4.2.7.1"
    status: outside
    en: "The duty to limit harm to others; its effects are in 2.7 and 5.10."
    ru: "Обязанность уменьшать вред третьим лицам; последствия — в пп. 2.7 и 5.10."
  - number: "4.2.7.2"
    status: advisory
    en: "Harm to others is reported at once, and a spoken notice is confirmed in writing within 3 working days."
    ru: "О вреде третьим лицам сообщают сразу, устное сообщение подтверждают письменно за 3 рабочих дня."
  - number: "4.2.7.3-4.2.7.4"
    status: outside
    en: "Informing the victim and finding others at fault; procedure only."
    ru: "Извещение потерпевшего и поиск других виновных; только процедура."
  - number: "4.2.7.5"
    status: advisory
    en: "In a liability claim the holder proves payment of the premium and any costs of limiting the harm."
    ru: "По ответственности страхователь подтверждает уплату премии и расходы на уменьшение вреда."
  - number: "4.2.8-4.2.8.3"
    status: outside
    en: "Conduct when a victim claims from the holder, such as admitting nothing; no sanction is set."
    ru: "Действия при претензии потерпевшего, включая запрет её признавать; санкция не установлена."
  - number: "4.2.8.4"
    status: advisory
    en: "A judgment on the victim's suit is handed to the insurer once in force."
    ru: "Решение суда по иску потерпевшего передают страховщику после вступления в силу."
  - number: "4.2.9-4.2.9.1"
    status: outside
    en: "The victim lets the insurer inspect and investigate; procedure only."
    ru: "Потерпевший допускает страховщика к осмотру и расследованию; только процедура."
  - number: "4.2.9.2"
    status: advisory
    en: "A victim proves the harm, its cause and amount, 12 months' earnings, funeral costs and dependency, as the case
      needs."
    ru: "Потерпевший подтверждает вред, его причину и размер, а при необходимости — доход за 12 месяцев, расходы на
      погребение и иждивение."
  - number: "4.3-4.3.2"
    status: outside
    en: "The insurer may inspect and may ask for fewer documents; its own choice."
    ru: "Страховщик вправе провести осмотр и сократить перечень документов; это его усмотрение."
  - number: "4.3.3"
    status: applied
    en: "The insurer may seek to void a policy got by knowingly false statements or a sum inflated by deceit."
    ru: "Страховщик вправе оспорить договор при заведомо ложных сведениях или завышении суммы обманом."
  - number: "4.3.4"
    status: outside
    en: "New terms or more premium for a greater risk; no formula is given."
    ru: "Новые условия или доплата при увеличении риска; формулы нет."
  - number: "4.3.5"
    status: advisory
    en: "If a change under 4.2.5 went unreported and still lasts, the insurer may demand termination and damages."
    ru: "Если об изменениях по п. 4.2.5 не сообщили и они не отпали, страховщик вправе требовать расторжения и убытков."
  - {number: "4.4", status: outside, en: "Heading of the insurer's duties.", ru: "Заголовок обязанностей страховщика."}
  - number: "4.4.1"
    status: advisory
    en: "The insurer decides within 10 working days of the last document, and pays or sends a refusal within 10 more."
    ru: "Решение принимается за 10 рабочих дней после последнего документа, выплата или отказ — ещё за 10."
  - number: "4.4.2"
    status: outside
    en: "A fresh review on further documents; settle again with the new dates."
    ru: "Повторное рассмотрение по новым документам; расчёт повторяют с новыми датами."
  - number: "5.1"
    status: applied
    en: "A payout keeps within the sums insured and the policy's other terms."
    ru: "Выплата производится в пределах страховых сумм с учётом прочих условий полиса."
  - number: "5.2"
    status: applied
    en: "A property payout is worked out under 5.2.1 to 5.2.3."
    ru: "Выплата по имуществу считается по пп. 5.2.1–5.2.3."
  - number: "5.2.1"
    status: applied
    en: "Damage is assessed under 5.3, 5.4 or 5.6; an element worth less than its share counts at its value, the excess
      being void."
    ru: "Ущерб определяется по п. 5.3, 5.4 или 5.6; если элемент стоит меньше своей доли, расчёт идёт от его стоимости,
      а превышение ничтожно."
  - number: "5.2.2"
    status: applied
    en: "What those at fault have paid comes off the damage."
    ru: "Из ущерба вычитается полученное от виновных."
  - number: "5.2.3"
    status: applied
    en: "Damage is capped at the sum insured, less the deductible and 20% for a fire after a safety breach; terrorism
      pays at most 6,000,000 roubles."
    ru: "Ущерб ограничивается страховой суммой, вычитаются франшиза и 20% при пожаре из-за нарушения правил; по теракту
      выплата не выше 6 000 000 руб."
  - number: "5.3"
    status: applied
    en: "Actual costs and values apply to a flat's structure, listed things, Lux plans, Express flats other than the
      Complex, appraised sums, and Comfort finish on first risk or by inventory."
    ru: "По фактическим затратам и стоимости оцениваются конструктив квартиры, вещи по описи, объекты по «Люксу»,
      квартиры по «Экспрессу» вне «Комплекса», объекты с оценкой и отделка по «Комфорту» по первому риску или описи."
  - number: "5.3.1"
    status: applied
    en: "Damage is the repair cost or a thing's fall in value; in a total loss, when repair is impossible or above the
      value (for a flat, when it is ruined or condemned), it is the value less usable parts."
    ru: "Ущерб равен стоимости ремонта или снижению стоимости вещи; при гибели (ремонт невозможен или дороже стоимости,
      квартира разрушена или признана непригодной) — стоимости за вычетом годных частей."
  - number: "5.3.2"
    status: applied
    en: "Actual value is the cost of replacement less wear on the loss date; for a flat's structure, the market price of
      a like bare flat."
    ru: "Действительная стоимость — цена восстановления или нового аналога за вычетом износа на день события; для
      конструктива квартиры — рыночная цена аналога без отделки."
  - number: "5.3.3"
    status: applied
    en: "Repair is the necessary materials, delivery and labour at local prices, without urgency, improvement or
      temporary repair."
    ru: "В ремонт входят необходимые материалы, доставка и работы по местным ценам, без срочности, улучшений и
      временного ремонта."
  - number: "5.4"
    status: applied
    en: "Element shares value unappraised buildings on House and House Express, and Comfort finish with no first risk,
      appraisal or inventory; contents with no inventory have a limit per thing."
    ru: "По долям элементов оцениваются строения без оценки по «Дому» и «Дому. Экспресс» и отделка по «Комфорту» без
      первого риска, оценки и описи; для вещей без описи действует лимит на единицу."
  - number: "5.4.1"
    status: applied
    en: "An element's damage is its share of the sum times the percentage damaged, 100% if it must be replaced."
    ru: "Ущерб по элементу — его доля в сумме, умноженная на процент повреждения; при полной замене — 100%."
  - number: "5.4.2"
    status: applied
    en: "With no inventory, one thing or set gets at most 10% of the contents sum in a flat and 5% in a building."
    ru: "Без описи за одну вещь или гарнитур платят не более 10% суммы по домашнему имуществу в квартире и 5% в
      строении."
  - number: "5.5"
    status: applied
    en: "A table gives each element's share of the sum for a flat's finish, a dwelling and an outbuilding; an absent
      element's share goes to the rest in proportion."
    ru: "Таблица задаёт доли элементов в сумме для отделки квартиры, жилого и нежилого строения; доля отсутствующего
      элемента пропорционально делится между остальными."
  - number: "5.6"
    status: applied
    en: "The Complex, on the Express plan for flats, is assessed under 5.6.1 to 5.6.5."
    ru: "Ущерб по «Комплексу» полиса «Уютная квартира. Экспресс» считается по пп. 5.6.1–5.6.5."
  - number: "5.6.1"
    status: applied
    en: "In the Complex, a total loss is the value on the day less usable parts."
    ru: "В «Комплексе» при гибели берётся стоимость на день события за вычетом годных частей."
  - number: "5.6.2"
    status: applied
    en: "In the Complex, damage to the flat is the cost of repair."
    ru: "В «Комплексе» ущерб квартире равен стоимости ремонта."
  - number: "5.6.3"
    status: applied
    en: "In the Complex, damage to contents is their fall in value."
    ru: "В «Комплексе» ущерб вещам равен снижению их стоимости."
  - number: "5.6.4"
    status: applied
    en: "Damage to each part of the Complex is capped at that part's share of the sum."
    ru: "Ущерб по каждой части «Комплекса» ограничен её долей в сумме."
  - number: "5.6.5"
    status: applied
    en: "The Complex is 60% structure, 20% finish and 20% contents, with at most 2% of the whole sum for one thing."
    ru: "В «Комплексе» 60% приходится на конструктив, по 20% на отделку и вещи, на одну вещь — не более 2% всей суммы."
  - number: "5.7"
    status: applied
    en: "With double insurance, a property payout is scaled by this sum insured over all insurers' sums."
    ru: "При двойном страховании выплата по имуществу умножается на долю этой страховой суммы в суммах всех договоров."
  - number: "5.8"
    status: applied
    en: "Extra expenses are worked out under 5.8.1 to 5.8.3."
    ru: "Дополнительные расходы считаются по пп. 5.8.1–5.8.3."
  - number: "5.8.1"
    status: applied
    en: "Each expense that the policy names counts at cost, up to the local market price[[; polis takes the stated
      amount as within that price]]."
    ru: "Каждый указанный в полисе расход принимается по факту, но не выше среднерыночной цены[[; polis считает, что
      заявленная сумма её не превышает]]."
  - number: "5.8.2"
    status: applied
    en: "What those at fault have paid comes off the expenses."
    ru: "Из расходов вычитается полученное от виновных."
  - number: "5.8.3"
    status: applied
    en: "Each expense is capped at its own sum; the total bears the deductible, and 20% for a fire after a safety
      breach."
    ru: "Каждый расход ограничен своей суммой; из итога вычитаются франшиза и 20% при пожаре из-за нарушения правил."
  - number: "5.9"
    status: applied
    en: "A liability payout is worked out under 5.9.1 to 5.9.4."
    ru: "Выплата по ответственности считается по пп. 5.9.1–5.9.4."
  - number: "5.9.1"
    status: applied
    en: "Harm to health is lost earnings plus needed treatment and care that are not due free of charge."
    ru: "Вред здоровью — утраченный заработок и необходимые лечение и уход, не положенные бесплатно."
  - number: "5.9.2"
    status: applied
    en: "Harm to life is funeral costs that the state does not repay, plus the dependants' share of the income."
    ru: "Вред жизни — не возмещаемые государством расходы на погребение и доля дохода, приходившаяся на иждивенцев."
  - number: "5.9.3"
    status: applied
    en: "A victim's property is paid at its repair cost or, if repair is impossible or above its value, at the value
      less salvage."
    ru: "За имущество потерпевшего платят стоимость ремонта, а если он невозможен или дороже имущества — стоимость за
      вычетом остатков."
  - number: "5.9.4"
    status: applied
    en: "Harms and court costs, less the deductible and 20% for a fire after a safety breach, are paid up to the
      liability sum."
    ru: "Вред и судебные расходы за вычетом франшизы и 20% при пожаре из-за нарушения правил возмещаются в пределах
      суммы по ответственности."
  - number: "5.10"
    status: applied
    en: "Proved costs of limiting the loss are paid on top of the payout."
    ru: "Подтверждённые расходы на уменьшение убытка возмещаются сверх выплаты."
  - number: "5.11"
    status: outside
    en: "Payment is by transfer and dates from the insurer's debit; procedure only."
    ru: "Выплата идёт переводом, её день — дата списания у страховщика; только процедура."
  - number: "5.12"
    status: applied
    en: "A payout on a cover is at most its sum insured less earlier payouts on it."
    ru: "Выплата по объекту не превышает его страховой суммы за вычетом прежних выплат."
