# Written as an adjuster types it, with the items in a contractor's estimate. All figures are illustrative.
id: У-0046
product: reso-property
act: {number: 46, date: 21.06.2024}
policy:
  number: "0000000002"
  concluded: 10.01.2024
  start: 11 января 2024
  end: 10.01.2025
  deductible: 5 000 руб.
  covers:
    - kind: отделка
      sum_insured: 900 000 руб.
      value: 900 000 руб.
loss:
  date: 03.06.2024
  peril: залив
  description: Залив кухни и коридора из вышерасположенной квартиры
  facts: {water_source: соседи}
  notified: 04.06.2024
  documents_complete: 14.06.2024
  estimate: ../estimates/smeta.csv
expect: {decision: pay, amount: 51407}  # 27000 + 35200 − wear of 3430 + 534 + 155 + 1674, − 5000
