config_file:
  path: bmi_snow.yaml
