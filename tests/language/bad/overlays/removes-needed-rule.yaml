extends: tairyokudo-rc-2016
remove: {site_factor: {source: a}}

# expect still-needed in its base: town
