import pytest


def remedy(item, name):
    return next(finding.remedy for finding in item.findings if finding.rule.endswith(f"/{name}"))


@pytest.mark.parametrize(
    ("changes", "rule", "text"),
    [
        # 195.5 MPa is reached at 103.13 N.
        ({"working_force": "110 ±10%"}, "working-stress", "working_force up to 103 N would conform"),
        ({"outer_diameter": "23.1 ±0.9"}, "diameter-tolerance", "outer_diameter 23.1 ±0.6 mm would conform"),
        ({"total_coils": "7 -1"}, "coil-count-tolerance", "total_coils 7 -0.6 would conform"),
        (
            {"hot_setting_strain": "2e-4"},
            "hot-setting-strain",
            "hot_setting_strain from 0.00039 would conform",
        ),
        ({"hot_setting_minutes": 90}, "hot-setting-time", "hot_setting_minutes up to 60 min would conform"),
        ({"temperature_min": -260}, "material-temperature", "temperature_min from -253 °C would conform"),
        # The speed must stay strictly below 1.1353 m/s.
        (
            {"loading": "cyclic", "cycles": 100, "max_speed": 3},
            "coil-clash",
            "max_speed up to 1.13 m/s would conform",
        ),
    ],
)
def test_a_remedy_is_the_nearest_round_value_that_conforms(judge, changes, rule, text):
    assert remedy(judge(**changes), rule) == text


def test_a_remedy_that_breaks_another_rule_says_so(judge):
    item = judge(working_force=120, max_force=144, free_length=28)
    assert remedy(item, "working-stress").startswith(
        "working_force up to 103 N would conform, but would break max-force-ratio"
    )


def test_no_remedy_is_offered_where_no_figure_would_do(judge):
    assert remedy(judge(service_hours=9000), "working-stress") == ""


def test_a_value_that_the_designation_fixes_is_left_alone(judge):
    item = judge("ost-1-14002-81", designation="Пружина 1-9-1-1-10-1-ОСТ 1 14002-81", free_length=None)
    assert remedy(item, "coil-count") == ""
