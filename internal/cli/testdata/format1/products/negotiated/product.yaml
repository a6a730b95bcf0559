# ILLUSTRATIVE: a made-up negotiated wording, which changes three things in a built-in product.
id: negotiated
extends: reso-property
edition: {en: illustrative negotiated wording, ru: условная индивидуальная редакция}

exclusions:
  - {id: graffiti, remove: true}
damage:
  - {id: pipe-length, metres: 5, en: Only 5 metres of pipe are paid, ru: Возмещаются только 5 метров трубы}
payout:
  - {id: deductible, before: sum-insured}
