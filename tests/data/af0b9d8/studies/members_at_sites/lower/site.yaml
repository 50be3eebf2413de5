runs:
- forcing:
    synthetic: true
  soil_temperature: 274.0
  time:
    end: 2001-02-22T00:00
    start: 2001-02-14T00:00
site:
  elevation: 1800
