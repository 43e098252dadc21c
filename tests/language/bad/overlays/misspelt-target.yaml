extends: tairyokudo-rc-2016
replace: {treshold: {value: 1, source: a}}

# expect missing-target at line 2: Did you mean "threshold"
