site_name: bmi-snow
site_description: Energy-balance snow schemes behind the Basic Model Interface
use_directory_urls: false  # so that the site also opens from a folder
exclude_docs: |
  *.py
  __pycache__/

theme:
  name: material
  font: false
  features: [navigation.sections, navigation.footer, content.code.copy]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true}
extra_javascript:
  - https://cdn.jsdelivr.net/npm/mathjax@3/es5/tex-mml-chtml.js

nav:
  - Home: index.md
  - Install: install.md
  - Tutorials:
      - A station: tutorials/station.md
      - A host and pymt: tutorials/host.md
      - A mountain: tutorials/mountain.md
      - A river: tutorials/river.md
  - Running:
      - schemes.md
      - configuration.md
      - forcing.md
      - daily.md
      - ensembles.md
      - coupling.md
      - performance.md
  - Mountains and catchments:
      - mountains.md
      - terrain.md
      - stations.md
      - snow_maps.md
      - subgrid.md
  - Science:
      - physics.md
      - hybrid.md
      - htessel.md
      - isba.md
      - orchidee.md
      - clm.md
      - validation.md
  - Reference:
      - reference.md
      - Settings: settings.md
      - variables.md
      - products.md
      - architecture.md
