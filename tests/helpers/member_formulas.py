"""The formulas of RC members in plain floats, to hold the pack against. In N and mm; strengths come out in kN."""

from math import sqrt


def shear_stress(pt, fc, span_ratio, pw, yield_strength, axial_stress):
    concrete = 0.053 * pt**0.23 * (fc + 18) / (min(max(span_ratio, 1), 3) + 0.12)
    return concrete + 0.85 * sqrt(min(pw, 0.012) * yield_strength) + 0.1 * axial_stress


def column(row):
    """Qmu and Qsu of a row that gives every figure."""
    b, depth, d, h0 = row["width"], row["depth"], row["effective_depth"], row["clear_height"]
    at, fc, fy, n = row["tension_bar_area"], row["Fc"], row["bar_yield"], row["axial_force"] * 1000
    greatest = b * depth * fc + row["total_bar_area"] * fy
    if n > 0.4 * b * depth * fc:
        mu = (0.8 * at * fy * depth + 0.12 * b * depth**2 * fc) * (greatest - n) / (greatest - 0.4 * b * depth * fc)
    elif n >= 0:
        mu = 0.8 * at * fy * depth + 0.5 * n * depth * (1 - n / (b * depth * fc))
    else:
        mu = 0.8 * at * fy * depth + 0.4 * n * depth
    pw, axial_stress = row["hoop_area"] / (b * row["hoop_pitch"]), min(n / (b * depth), 0.4 * fc)
    stress = shear_stress(100 * at / (b * d), fc, h0 / 2 / d, pw, row["hoop_yield"], axial_stress)
    return 2 * mu / h0 / 1000, stress * b * 7 * d / 8 / 1000


def wall(row):
    """Qsu of a row that gives every figure, with an opening reduced as in 告示594."""
    length, t, bc, dc = row["length"], row["thickness"], row.get("end_width", 0), row.get("end_depth", 0)
    area = t * length + 2 * (bc - t) * dc
    te, d = min(area / length, 1.5 * t), length - dc / 2 if dc else 0.95 * length
    pte, pwh = 100 * row["tension_bar_area"] / (te * d), row["horizontal_area"] / (te * row["horizontal_pitch"])
    axial_stress = row["axial_force"] * 1000 / area
    stress = shear_stress(pte, row["Fc"], row["shear_span"] / length, pwh, row["horizontal_yield"], axial_stress)
    across, up = row.get("opening_width", 0) / (length - dc), row.get("opening_height", 0) / row.get("panel_height", 1)
    return (1 - max(sqrt(across * up), across, up)) * stress * te * 7 * d / 8 / 1000
