name: spirax
title: Spirax Sarco, The Steam and Condensate Loop, Module 14.3
about: Sizes every type of line, with start-up factors, and common lines from their branches.
covers: [drain, discharge, common, pumped, steam]

tables:
  spirax_water_capacity:
    file: spirax-water-capacity.csv
    title: Flow of water in heavy steel pipes
    cite: {source: spirax, at: Appendix 14.3.1}
    key: [dn, gradient]
    columns: {dn: size, gradient: Pa/m, capacity: kg/h}
  spirax_chart:
    file: spirax-chart.csv
    title: Condensate pipe sizing chart, rebuilt
    ours: >-
      Our copy of the source lacks its chart. This rebuilds it from the text's 15 to 20 m/s by
      pipe size, on Schedule 80 bores, and gives every size that the text reads off the chart.
    key: dn
    columns: {dn: size, reference_bore: mm, flash_velocity: m/s, liquid_velocity: m/s}
