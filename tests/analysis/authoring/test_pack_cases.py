"""Running a pack's own cases, and their coverage."""

from support import edited, write, write_pack


def test_failing_cases_and_coverage(tmp_path, cli):
    rule = "x: {table: {of: n, rows: [{under: 0, value: 0}, {from: 0, formula: n / 3}]}}"
    pack = write_pack(tmp_path, f"inputs: {{n: {{}}}}\nresults: [x]\nrules:\n  {rule}")
    assert cli("test", pack).status == 1
    cases = write(pack / "cases" / "a.yaml", "cases:\n  - {name: third, with: {n: 1}, expect: {x: 0.333}}")
    ran = cli("test", pack)
    assert ran.status == 1 and f"{cases}:2" in ran.out and "Expected 0.333, but got 0.3333333333" in ran.out
    edited(cases, cases, "0.333", "~0.333")
    assert cli("test", pack).status == 0
    ran = cli("test", pack, "--coverage")
    assert ran.status == 1 and "pack.yaml:4: x: No case reaches table row 1" in ran.out


def test_a_case_must_assert_something(tmp_path, cli):
    pack = write_pack(tmp_path, "rules: {x: {value: 1}}")
    write(pack / "cases" / "a.yaml", "cases: [{name: empty}]")
    assert cli("test", pack).status == 2
