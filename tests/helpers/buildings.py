"""Random school buildings that every edition of the full survey accepts."""

from hypothesis import strategies as st

GRADES = st.sampled_from(["1.0", "0.8", "0.5"])


def decimals(low, high, places=2):
    return st.decimals(str(low), str(high), places=places)


def readings(values):
    return st.lists(values, min_size=1, max_size=5)


def rows(storeys, **columns):
    keyed = [
        st.fixed_dictionaries({"storey": st.just(storey), "direction": st.just(direction), **columns})
        for storey in range(1, storeys + 1)
        for direction in "XY"
    ]
    return st.tuples(*keyed).map(list)


@st.composite
def schools(draw):
    storeys = draw(st.integers(1, 3))
    storey = st.integers(1, storeys)
    required = {
        "age": st.integers(0, 70),
        "seismic_basis": st.sampled_from(["diagnosed", "undiagnosed", "new_code"]),
        "strength_in_diagnosis": st.booleans(),
        "diagnosis": rows(storeys, Is=decimals(0.15, 1.2), T=decimals(0.8, 1), Fu=decimals(0.8, 3.2)),
        "cores": st.lists(
            st.fixed_dictionaries({"storey": storey, "strength": decimals(6, 32, 1)}), min_size=1, max_size=9
        ),
        "foundation": st.sampled_from(["spread", "timber_pile", "rc_pile", "other_pile"]),
        "corrosion": readings(GRADES),
        "carbonation": readings(decimals(0, 6, 1)),
        "cover": readings(decimals(0, 6, 1)),
        "condition": readings(GRADES),
        "seismic_zone": st.integers(1, 4),
        "soil_class": st.integers(1, 3),
        "site": st.sampled_from(["flat", "cliff", "inclined_bedrock", "hilltop"]),
        "snow_region": st.sampled_from(["other", "class_2", "class_1"]),
        "coast_distance": decimals(0, 12, 1),
        "hoop_factor": decimals(0.9, 1),
        "frame": rows(
            storeys,
            Q0=st.integers(1000, 20000),
            W=st.integers(5000, 15000),
            Ai=decimals(1, 1.5),
            Rs=decimals(0.2, 1.4),
            Re=decimals(0, 0.4),
            drift=st.integers(100, 900).map("1/{}".format),
        ),
        "coarse_aggregate": st.sampled_from(["river", "salty", "pumice"]),
        "fine_aggregate": st.sampled_from(["river", "salty", "pumice"]),
    }
    burnt = {"storey": storey, "floor_area": st.just(400), "s1": st.integers(0, 200), "s3": st.integers(0, 150)}
    optional = {
        "liquefaction": st.booleans(),
        "aspect_ratio": decimals(0.5, 4, 1),
        "earthquake_damage": st.sampled_from(["none", "slight", "minor", "moderate", "severe"]),
        "chloride": decimals(0, 0.2),
        "settlement": rows(1, difference=decimals(0, 4), span=st.integers(300, 900)),
        "fire": st.fixed_dictionaries(burnt).map(lambda row: [row]),
    }
    return draw(st.fixed_dictionaries(required, optional=optional))
