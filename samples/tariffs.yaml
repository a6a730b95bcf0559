# ILLUSTRATIVE. The rulebooks publish no tariffs; every figure here is made up to show the format.
format: 1
name: Sample tariffs
illustrative: true

editions:
  # An edition holds for policies concluded from its date. A product that a later one leaves out keeps these rates.
  - from: 2008-01-01
    products:
      reso-property:
        # Rows that name perils are added up, one for each risk that the policy insures.
        rates: &reso-rates
          - {cover: [structure, landscape], peril: fire, rate: 0.12%}
          - {cover: [finish, equipment], peril: fire, rate: 0.2%}
          - {cover: [contents, valuables], peril: fire, rate: 0.3%}
          - {cover: [structure, landscape], peril: water, rate: 0.02%}
          - {cover: [finish, equipment, contents, valuables], peril: water, rate: 0.25%}
          - {cover: [structure, landscape, finish, equipment], peril: burglary, rate: 0.02%}
          - {cover: [contents, valuables], peril: burglary, rate: 0.54%}
          - {peril: natural, rate: 0.04%}
          - {peril: [unlawful, impact], rate: 0.03%}
          - {peril: terrorism, rate: 0.02%}
        minimum_premium: 500

      reso-liability:
        rates:
          - {rate: 0.6%}
        factors:
          - {id: activity, min: 0.7, max: 3, en: Kind of activity, ru: Вид деятельности}
        minimum_premium: 1000

      uralsib-home:
        rates:
          - {cover: structure, rate: 0.15%}
          - {cover: finish, plan: [apartment-comfort, apartment-express], rate: 0.5%}
          - {cover: finish, plan: apartment-lux, rate: 0.65%}
          - {cover: [dwelling, outbuilding], rate: 0.55%}
          - {cover: [contents, valuables, soil], rate: 0.8%}
          - {cover: portable, rate: 4%}
          - {cover: complex, rate: 0.45%}
          - {cover: liability, rate: 0.4%}
          - {cover: [rent, locks, guarding, moving], rate: 1%}
        deductible_discounts:
          - {from: 1%, discount: 8%}  # of the sum insured

      allianz-megapolis:
        rates:
          - {plan: basic, cover: [structure, finish, equipment, contents, valuables], rate: 0.2%}
          - {plan: full, cover: [structure, finish, equipment, contents, valuables], rate: 0.55%}
          - {plan: extended, cover: [structure, finish, equipment, contents, valuables], rate: 0.75%}
          - {cover: [rent, locks, early-return, lost-rent], rate: 1%}
        deductible_discounts:
          - {from: 10000, discount: 10%}
          - {from: 10000, kind: conditional, discount: 4%}

      gardia-life:
        rates:
          - {cover: term-life, sex: female, age: 18-35, rate: 0.3%}
          - {cover: term-life, sex: female, age: 36-50, rate: 0.5%}
          - {cover: term-life, sex: female, age: 51-65, rate: 1.4%}
          - {cover: term-life, sex: male, age: 18-35, rate: 0.5%}
          - {cover: term-life, sex: male, age: 36-50, rate: 1%}
          - {cover: term-life, sex: male, age: 51-65, rate: 2.6%}
          - {cover: endowment, term: 5-9, rate: 15%}
          - {cover: endowment, term: 10-19, rate: 6%}
          - {cover: endowment, term: 20-30, rate: 3%}
          - {cover: critical-illness, age: 18-40, rate: 0.8%}
          - {cover: critical-illness, age: 41-55, rate: 2%}
          - {cover: [accident-death, disability], rate: 0.2%}
          - {cover: [injury, incapacity], rate: 0.6%}
          - {cover: hospital, rate: 50%}  # of the sum for one day
        factors:
          - id: occupation
            min: 1
            max: 2.5
            en: Occupation
            ru: Профессия
            covers: [accident-death, disability, injury, incapacity, hospital]

      regional-housing:
        rates:
          - {cover: home, rate: 0.05%}
          - {cover: emergency, rate: 0.1%}

  - from: 2025-01-01
    products:
      reso-property:
        rates: *reso-rates
        factors:
          - {id: timber, min: 1.1, max: 1.8, en: Timber walls, ru: Деревянные стены, covers: [structure, finish]}
          - {id: alarm, min: 0.8, max: 1, en: Monitored alarm, ru: Пультовая охрана, covers: [contents, valuables]}
        deductible_discounts:
          - {from: 5000, discount: 5%}
          - {from: 10000, discount: 10%}
        # Months, a started one counting whole, to a share of a year's premium.
        short_term: {1: 20%, 2: 30%, 3: 40%, 4: 50%, 5: 60%, 6: 70%, 7: 75%, 8: 80%, 9: 85%, 10: 90%, 11: 95%, 12: 100%}
        minimum_premium: 1000
