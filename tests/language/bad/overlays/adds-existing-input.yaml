extends: tairyokudo-rc-2016
inputs: {age: {}}

# expect duplicate-name at line 2: amend
