extends: tairyokudo-rc-2016
add: {threshold: {value: 1}}

# expect duplicate-name at line 2: score.yaml
