name: BmiSnow
summary: >-
  Energy-balance snow with the schemes of HTESSEL, ISBA, ORCHIDEE and CLM, and a hybrid of them.
  Without a forcing file it runs a synthetic mountain winter.
author: The bmi-snow developers
version: 0.3.0
license: MIT
