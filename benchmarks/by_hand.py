"""The yardstick: falling discharge lines sized by a plain script, with no rules, checks or audit.

python by_hand.py LINES.csv RESULT.csv CHART.csv
"""

import sys

import numpy as np
import pandas as pd
import seuif97

ATMOSPHERE = 0.101325  # MPa
VOLUME, ENTHALPY = 3, 4


def saturated(
    gauge_bar: "pd.Series[float]", quality: float, wanted: int
) -> "np.typing.NDArray[np.float64]":
    return np.array([seuif97.px(p / 10 + ATMOSPHERE, quality, wanted) for p in gauge_bar.tolist()])


def main(source: str, target: str, chart_file: str) -> None:
    lines, chart = pd.read_csv(source), pd.read_csv(chart_file)
    load, end = lines["load [kg/h]"].to_numpy() / 3600, lines["end_pressure [barg]"]
    water, steam = saturated(end, 0, ENTHALPY), saturated(end, 1, ENTHALPY)
    flash = (saturated(lines["steam_pressure [barg]"], 0, ENTHALPY) - water) / (steam - water)
    vapour = load * flash * saturated(end, 1, VOLUME)
    liquid = load * (1 - flash) * saturated(end, 0, VOLUME)
    area = np.pi / 4 * (chart["reference_bore [mm]"].to_numpy() / 1000) ** 2
    fits = vapour[:, None] <= area * chart["flash_velocity [m/s]"].to_numpy()
    fits &= liquid[:, None] <= area * chart["liquid_velocity [m/s]"].to_numpy()
    lower = np.maximum(fits.argmax(axis=1) - 1, 0)
    lines["result_dn"] = chart["dn"].to_numpy()[lower]
    lines["result_flash_fraction"] = flash
    lines["result_flash_load"] = flash * load * 3600
    lines["result_velocity"] = (vapour + liquid) / area[lower]
    lines.to_csv(target, index=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
