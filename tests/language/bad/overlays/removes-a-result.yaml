extends: tairyokudo-rc-2016
remove: {dangerous: {source: a}}

# expect still-needed in its base: town
# expect still-needed in its base: verdict
