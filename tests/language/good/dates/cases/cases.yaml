building: {seen: 1982-05-31, repairs: [1981-12-01, 1982-01-15, 1981-07-01]}
cases:
  - name: The day before the limit
    with: {built: 1981-05-31}
    expect: {era: old, fiscal: 1981, in_month: 5, waited: 365, whole_years: 1, first: 1975-01-01, last: 1982-01-15}
  - {name: The day itself, with: {built: 1981-06-01}, expect: {era: new, waited: 364, whole_years: 0}}
  - {name: March belongs to the year before, with: {built: 1971-03-31}, expect: {era: oldest, fiscal: 1970, first: 1971-03-31}}
  - {name: April starts one, with: {built: 1971-04-01}, expect: {fiscal: 1971}}
