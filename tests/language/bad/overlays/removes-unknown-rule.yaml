extends: tairyokudo-rc-2016
remove: {nothing_here: {source: a}}

# expect missing-target at line 2: no such rule
