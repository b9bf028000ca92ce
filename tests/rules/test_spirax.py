import math

import pytest

from support import DATA, book, fired, one, read_csv, sized


def test_colebrook_matches_appendix_14_3_1():
    lines, gradients = [], []
    for row in read_csv(DATA / "published/spirax-water-capacity.csv"):
        gradient = float(row.pop("gradient [Pa/m]"))
        for heading, load in row.items():
            lines.append(
                {"type": "drain", "load [kg/h]": float(load) / 3, "size": heading.split()[0]}
            )
            gradients.append(gradient)
    capacity_errors = [
        abs(math.sqrt(line["pressure_gradient"] / gradient) - 1)
        for line, gradient in zip(sized(lines).values(), gradients, strict=True)
    ]
    assert max(capacity_errors) < 0.03


def test_our_capacity_table_is_the_published_one():
    published = {
        (float(heading.split()[0][2:]), float(row["gradient [Pa/m]"])): float(load)
        for row in read_csv(DATA / "published/spirax-water-capacity.csv")
        for heading, load in list(row.items())[1:]
    }
    rows = book().tables["spirax_water_capacity"].rows
    assert {
        (r.cells["dn"], r.cells["gradient"]): r.cells["capacity"] * 3600 for r in rows
    } == pytest.approx(published)


def test_root_sum_of_squares_matches_appendix_14_3_3():
    sizes, lines, printed = [15, 20, 25, 32, 40, 50, 65, 80, 100], [], {}
    for row in read_csv(DATA / "published/spirax-common-sizes.csv"):
        for branch in sizes if int(row["common"]) in sizes else ():
            name = f"{row['common']}+{branch}"
            printed[name] = int(row[str(branch)])
            lines.append({"id": name, "type": "common"})
            lines += [
                {"id": f"{name}/{n}", "type": "discharge", "to": name, "size": f"DN{dn}"}
                for n, dn in enumerate((row["common"], branch))
            ]
    found = sized(lines)
    assert len(printed) == 81
    assert {name: round(found[name]["required_bore"]) for name in printed} == printed


@pytest.mark.parametrize(("length", "dn"), [("9.9 m", 25), ("10 m", 32), ("", 32)])
def test_a_drain_of_the_limiting_or_unknown_length_is_long(length, dn):
    assert one("drain", load="470 kg/h", service="constant_pressure", length=length)["dn"] == dn


def test_fittings_can_make_a_drain_long():
    assert (
        one(
            "drain",
            load="470 kg/h",
            service="constant_pressure",
            length="4 m",
            fittings="1 globe valve",
        )["dn"]
        == 32
    )


def test_a_load_exactly_on_the_capacity_passes():
    assert one("drain", load="570.5 kg/h", service="constant_pressure", length="2 m")["dn"] == 25


def test_no_service_means_the_largest_factor_with_a_note():
    line = one("drain", load="100 kg/h")
    assert (line["design_load"], fired(line)) == (
        pytest.approx(300),
        {"spirax.startup.no_service": "note"},
    )


def test_the_drip_load_of_a_main():
    line = one("drain", service="steam_main", main_capacity="10 t/h", drain_spacing="25 m")
    assert line["design_load"] == pytest.approx(100)


def test_a_short_drain_with_no_load_takes_its_trap_size():
    assert one("drain", trap_size="DN20", length="2 m")["dn"] == 20
    assert one("drain", trap_size="DN20", length="20 m")["status"] == "error"


def test_a_long_header_keeps_growing():
    lines = []
    for n in range(100):
        lines += [
            {"id": f"T{n}", "type": "discharge", "to": f"H{n}", "size": "DN15"},
            {"id": f"H{n}", "type": "common", "to": f"H{n + 1}" * (n < 99)},
        ]
    assert sized(lines)["H99"]["dn"] == 150


def test_the_longest_run_through_a_pumped_line_counts():
    lines = sized(
        "id,type,to,pump_rate [kg/h],length "
        "[m]\na,pumped,b,1200,60\nb,pumped,,,60\nc,pumped,,1200,60"
    )
    assert [line["dn"] for line in lines.values()] == [32, 32, 25]
