cases:
  - {name: In full width, building: {x: ＲＣ}, expect: {row: 1, equal: true, listed: true, starts: true}}
  - {name: In lower case, building: {x: rc}, expect: {row: 1, equal: true, listed: true}}
  - {name: Another word, building: {x: SRC}, expect: {row: 2, equal: false, listed: false, starts: false}}
