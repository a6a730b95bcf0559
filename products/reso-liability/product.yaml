format: 1
id: reso-liability
insurer: {en: RESO-Garantia, ru: ОСАО «РЕСО-Гарантия»}
title: {en: Civil liability insurance rules, ru: Правила страхования гражданской ответственности}
edition: {en: approved 2008-04-15, ru: утверждены 15.04.2008}

covers:
  - {id: liability, section: liability, en: Liability, ru: Гражданская ответственность, aliases: [ответственность, ГО]}
