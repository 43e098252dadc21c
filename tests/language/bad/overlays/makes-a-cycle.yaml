extends: tairyokudo-rc-2016
replace: {location: {formula: score, source: a}}

# expect cycle at line 2: score
