"""The version of the program, and of each format that it stores."""

VERSION = "0.2.0"

BUILDING_FORMAT = 1
MAPPING_FORMAT = 1
PACK_FORMAT = 1
RESULT_FORMAT = 1
REPORT_FORMAT = 1
