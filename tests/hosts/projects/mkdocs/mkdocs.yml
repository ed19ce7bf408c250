site_name: Notes
site_url: https://example.org/notes/
extra_javascript:
  - inverse-lyndon.js
theme:
  name: material
  font: false
  features:
    - navigation.instant
  palette:
    - scheme: default
      toggle: { icon: material/weather-night, name: Dark }
    - scheme: slate
      toggle: { icon: material/weather-sunny, name: Light }
