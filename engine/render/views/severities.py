"""What each severity of a finding is called."""

from ...core.text import Text

SEVERITIES = {"error": Text("エラー", "Error"), "warning": Text("警告", "Warning"), "info": Text("注記", "Note")}
