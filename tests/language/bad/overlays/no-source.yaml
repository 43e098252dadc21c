extends: tairyokudo-rc-2016
replace: {threshold: {value: 1}}

# expect missing-key at line 2: source
