id: dates
version: '1'
results: [era, fiscal, in_month, waited, whole_years, first, last]
inputs: {built: {type: date}, seen: {type: date}, repairs: {type: date, list: true}}
rules:
  era:
    table:
      of: built
      rows:
        - {up_to: 1971-04-30, value: oldest}
        - {over: 1971-04-30, under: 1981-06-01, value: old}
        - {from: 1981-06-01, value: new}
  fiscal: {formula: fiscal_year(built)}
  in_month: {formula: month(built)}
  waited: {formula: seen - built}
  whole_years: {formula: "years(built, seen)"}
  first: {formula: "min(built, seen, date('1975-01-01'))"}
  last: {formula: max(repairs)}
