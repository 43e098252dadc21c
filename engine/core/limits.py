"""Bounds on untrusted files. Each is far above real use; docs/buildings.md lists them."""

FILE_BYTES = 20_000_000
NESTING = 40
DOCUMENT_VALUES = 500_000
"""Values in one YAML or JSON document, counting each alias as a copy."""

TABLE_ROWS = 20_000
NUMBER_DIGITS = 40
NUMBER_EXPONENT = 40
TEXT_LENGTH = 10_000

FORMULA_LENGTH = 2_000
FORMULA_DEPTH = 50
DEPENDENCY_DEPTH = 700
"""Levels of nesting from a result down to an input, through every formula on the way."""

PACKS_IN_STACK = 50
POWER = 100
VALUE_BITS = 40_000
"""The size of an exact value: a chain of squares would otherwise double it at every rule."""

ROWS_VISITED = 5_000_000
"""Rows that the joins and aggregates of one evaluation may visit."""

PROBLEMS_SHOWN = 200

DRAWING_PIXELS = 100_000_000

REPORT_BYTES = 300_000_000
REPORT_PAGES = 20_000
REPORT_UNPACKED_BYTES = 100_000_000
"""Of the sheets of a report that is a workbook."""
RECORD_BYTES = 70_000_000
"""Of the record that a report carries, once it is unpacked."""

LEDGER_BYTES = 2_000_000_000
LEDGER_ROWS = 1_000_000
LINE_LENGTH = 5_000_000
"""Characters in one line of a CSV or JSON Lines file."""

SHEET_COLUMNS = 2_000
WORKBOOK_BYTES = 100_000_000
WORKBOOK_UNPACKED_BYTES = 400_000_000
WORKBOOK_CELLS = 20_000_000
"""Over all the sheets, counting each row as far as its last value."""
WORKBOOK_CHARACTERS = 100_000_000
"""Over all the cells, counting a text each time that it is used."""
