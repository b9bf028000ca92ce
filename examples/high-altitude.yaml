# An invented site. With no "extends", it applies over whatever comes before it.
name: high-altitude
title: A site at 2,400 m

set:
  site.atmospheric_pressure: {value: 75.6 kPaa, reason: "Standard atmosphere at 2,400 m"}
