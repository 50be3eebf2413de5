functions:
  BmiSnow: {}
  BmiSnowError: {}
  __version__: {}
  calibrate:
    positional: [sources, parameters]
    keywords: [sources, parameters, observations, quantities, seed, restraint, iterations, scheme, output,
      progress]
    any further: []
    required: [sources, parameters]
    defaults: {observations: None, quantities: '(''swe'', ''depth'')', seed: '0', restraint: '0.01', iterations: '12',
      scheme: None, output: None, progress: None}
  compare:
    positional: [source, schemes, observations]
    keywords: [source, schemes, observations, progress]
    any further: []
    required: []
    defaults: {source: None, schemes: None, observations: None, progress: None}
  ensemble:
    positional: [source, parameters, options]
    keywords: [source, parameters, options, members, seed, quantities, scheme, scheduler]
    any further: []
    required: []
    defaults: {source: None, parameters: None, options: None, members: '64', seed: '0', quantities: '(''swe'',
        ''depth'')', scheme: None, scheduler: None}
  plot:
    positional: [result, kind]
    keywords: [result, kind, variable, time, cell]
    any further: []
    required: [result]
    defaults: {kind: None, variable: None, time: None, cell: None}
  run:
    positional: [config]
    keywords: [config, resume, scheduler, tiles]
    any further: []
    required: []
    defaults: {config: None, resume: 'False', scheduler: None, tiles: None}
  sensitivity:
    positional: [source, parameters]
    keywords: [source, parameters, observations, quantities, trajectories, levels, seed, scheme]
    any further: []
    required: []
    defaults: {source: None, parameters: None, observations: None, quantities: '(''depth'', ''swe'', ''soil_temperature'')',
      trajectories: '40', levels: '8', seed: '0', scheme: None}
  snow_cover_fraction:
    positional: [formula, depth, density]
    keywords: [formula, depth, density]
    any further: [VAR_KEYWORD]
    required: [formula, depth, density]
    defaults: {}
methods:
  METADATA: {}
  __init__:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  finalize:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_component_name:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_current_time:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_end_time:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_grid_edge_count:
    positional: [grid]
    keywords: [grid]
    any further: []
    required: [grid]
    defaults: {}
  get_grid_edge_nodes:
    positional: [grid, edge_nodes]
    keywords: [grid, edge_nodes]
    any further: []
    required: [grid, edge_nodes]
    defaults: {}
  get_grid_face_count:
    positional: [grid]
    keywords: [grid]
    any further: []
    required: [grid]
    defaults: {}
  get_grid_face_edges:
    positional: [grid, face_edges]
    keywords: [grid, face_edges]
    any further: []
    required: [grid, face_edges]
    defaults: {}
  get_grid_face_nodes:
    positional: [grid, face_nodes]
    keywords: [grid, face_nodes]
    any further: []
    required: [grid, face_nodes]
    defaults: {}
  get_grid_node_count:
    positional: [grid]
    keywords: [grid]
    any further: []
    required: [grid]
    defaults: {}
  get_grid_nodes_per_face:
    positional: [grid, nodes_per_face]
    keywords: [grid, nodes_per_face]
    any further: []
    required: [grid, nodes_per_face]
    defaults: {}
  get_grid_origin:
    positional: [grid, origin]
    keywords: [grid, origin]
    any further: []
    required: [grid, origin]
    defaults: {}
  get_grid_rank:
    positional: [grid]
    keywords: [grid]
    any further: []
    required: [grid]
    defaults: {}
  get_grid_shape:
    positional: [grid, shape]
    keywords: [grid, shape]
    any further: []
    required: [grid, shape]
    defaults: {}
  get_grid_size:
    positional: [grid]
    keywords: [grid]
    any further: []
    required: [grid]
    defaults: {}
  get_grid_spacing:
    positional: [grid, spacing]
    keywords: [grid, spacing]
    any further: []
    required: [grid, spacing]
    defaults: {}
  get_grid_type:
    positional: [grid]
    keywords: [grid]
    any further: []
    required: [grid]
    defaults: {}
  get_grid_x:
    positional: [grid, x]
    keywords: [grid, x]
    any further: []
    required: [grid, x]
    defaults: {}
  get_grid_y:
    positional: [grid, y]
    keywords: [grid, y]
    any further: []
    required: [grid, y]
    defaults: {}
  get_grid_z:
    positional: [grid, z]
    keywords: [grid, z]
    any further: []
    required: [grid, z]
    defaults: {}
  get_input_item_count:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_input_var_names:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_output_item_count:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_output_var_names:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_start_time:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_state:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_time_step:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_time_units:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  get_value:
    positional: [name, dest]
    keywords: [name, dest]
    any further: []
    required: [name, dest]
    defaults: {}
  get_value_at_indices:
    positional: [name, dest, inds]
    keywords: [name, dest, inds]
    any further: []
    required: [name, dest, inds]
    defaults: {}
  get_value_ptr:
    positional: [name]
    keywords: [name]
    any further: []
    required: [name]
    defaults: {}
  get_var_grid:
    positional: [name]
    keywords: [name]
    any further: []
    required: [name]
    defaults: {}
  get_var_itemsize:
    positional: [name]
    keywords: [name]
    any further: []
    required: [name]
    defaults: {}
  get_var_location:
    positional: [name]
    keywords: [name]
    any further: []
    required: [name]
    defaults: {}
  get_var_nbytes:
    positional: [name]
    keywords: [name]
    any further: []
    required: [name]
    defaults: {}
  get_var_type:
    positional: [name]
    keywords: [name]
    any further: []
    required: [name]
    defaults: {}
  get_var_units:
    positional: [name]
    keywords: [name]
    any further: []
    required: [name]
    defaults: {}
  initialize:
    positional: [config_file]
    keywords: [config_file]
    any further: []
    required: []
    defaults: {config_file: None}
  load_state:
    positional: [path]
    keywords: [path]
    any further: []
    required: [path]
    defaults: {}
  save_state:
    positional: [path]
    keywords: [path]
    any further: []
    required: [path]
    defaults: {}
  set_state:
    positional: [state]
    keywords: [state]
    any further: []
    required: [state]
    defaults: {}
  set_value:
    positional: [name, src]
    keywords: [name, src]
    any further: []
    required: [name, src]
    defaults: {}
  set_value_at_indices:
    positional: [name, inds, src]
    keywords: [name, inds, src]
    any further: []
    required: [name, inds, src]
    defaults: {}
  update:
    positional: []
    keywords: []
    any further: []
    required: []
    defaults: {}
  update_until:
    positional: [time]
    keywords: [time]
    any further: []
    required: [time]
    defaults: {}
errors:
  BmiSnowError: [BmiSnowError, Exception]
  an unknown name: [BmiSnowError, ValueError, KeyError, LookupError, Exception]
  an unknown key: [BmiSnowError, ValueError, Exception]
  a value out of range: [BmiSnowError, ValueError, Exception]
  a missing file: [BmiSnowError, ValueError, Exception]
  a call out of order: [BmiSnowError, RuntimeError, Exception]
entry_points:
  scripts: [bmi-snow]
  plugins:
    pymt.plugins: {BmiSnow: BmiSnow}
  extras: [test, docs, dask, excel, grib, raster, zarr, lint]
  python -m: true
  is a bmipy.Bmi: true
commands:
  bmi-snow:
    required: []
    --version:
      spellings: [--version]
      takes: [nothing]
      default: false
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  calibrate:
    required: [argument 1]
    argument 1:
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --scheme:
      spellings: [--scheme, -s]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -s:
      spellings: [--scheme, -s]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --parameters:
      spellings: [--parameters, -p]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    -p:
      spellings: [--parameters, -p]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --quantities:
      spellings: [--quantities, -q]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    -q:
      spellings: [--quantities, -q]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --seed:
      spellings: [--seed]
      takes: [one]
      default: '0'
      range: [0, .inf]
    --observations:
      spellings: [--observations]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --observed:
      spellings: [--observed]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --output:
      spellings: [--output, -o]
      takes: [one]
      default: calibrated.yaml
      range: [-.inf, .inf]
    -o:
      spellings: [--output, -o]
      takes: [one]
      default: calibrated.yaml
      range: [-.inf, .inf]
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  compare:
    required: []
    argument 1:
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --schemes:
      spellings: [--scheme, --schemes, -s]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --scheme:
      spellings: [--scheme, --schemes, -s]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    -s:
      spellings: [--scheme, --schemes, -s]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --observations:
      spellings: [--observations]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --observed:
      spellings: [--observed]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --codes:
      spellings: [--codes]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --variable:
      spellings: [--variable]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --output:
      spellings: [--output, -o]
      takes: [one]
      default: compare.png
      range: [-.inf, .inf]
    -o:
      spellings: [--output, -o]
      takes: [one]
      default: compare.png
      range: [-.inf, .inf]
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  compile:
    required: []
    argument 1:
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --schemes:
      spellings: [--schemes]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  ensemble:
    required: []
    argument 1:
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --scheme:
      spellings: [--scheme, -s]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -s:
      spellings: [--scheme, -s]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --parameters:
      spellings: [--parameters, -p]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    -p:
      spellings: [--parameters, -p]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --quantities:
      spellings: [--quantities, -q]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    -q:
      spellings: [--quantities, -q]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --seed:
      spellings: [--seed]
      takes: [one]
      default: '0'
      range: [0, .inf]
    --option:
      spellings: [--option]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --members:
      spellings: [--members, -n]
      takes: [one]
      default: '64'
      range: [1, .inf]
    -n:
      spellings: [--members, -n]
      takes: [one]
      default: '64'
      range: [1, .inf]
    --scheduler:
      spellings: [--scheduler]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --output:
      spellings: [--output, -o]
      takes: [one]
      default: ensemble.nc
      range: [-.inf, .inf]
    -o:
      spellings: [--output, -o]
      takes: [one]
      default: ensemble.nc
      range: [-.inf, .inf]
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  init:
    required: []
    argument 1:
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --dem:
      spellings: [--dem]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --crs:
      spellings: [--crs]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --mask:
      spellings: [--mask]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --ice-thickness:
      spellings: [--ice-thickness]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --example:
      spellings: [--example]
      takes: [one]
      default: null
      range: [-.inf, .inf]
      choices: [station, mountain, catchment]
    --scheme:
      spellings: [--scheme, -s]
      takes: [one]
      default: hybrid
      range: [-.inf, .inf]
    -s:
      spellings: [--scheme, -s]
      takes: [one]
      default: hybrid
      range: [-.inf, .inf]
    --output:
      spellings: [--output, -o]
      takes: [one]
      default: snow.yaml
      range: [-.inf, .inf]
    -o:
      spellings: [--output, -o]
      takes: [one]
      default: snow.yaml
      range: [-.inf, .inf]
    --set:
      spellings: [--set]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --plot:
      spellings: [--plot]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --force:
      spellings: [--force]
      takes: [nothing]
      default: false
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  plot:
    required: []
    argument 1:
      takes: [one]
      default: snow.nc
      range: [-.inf, .inf]
    --kind:
      spellings: [--kind, -k]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -k:
      spellings: [--kind, -k]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --variable:
      spellings: [--variable, -v]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -v:
      spellings: [--variable, -v]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --time:
      spellings: [--time]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --cell:
      spellings: [--cell]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --output:
      spellings: [--output, -o]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -o:
      spellings: [--output, -o]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  run:
    required: []
    argument 1:
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --scheme:
      spellings: [--scheme, -s]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -s:
      spellings: [--scheme, -s]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --output:
      spellings: [--output, -o]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -o:
      spellings: [--output, -o]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --resume:
      spellings: [--resume]
      takes: [nothing]
      default: false
    --scheduler:
      spellings: [--scheduler]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --tiles:
      spellings: [--tiles]
      takes: [one]
      default: null
      range: [1, .inf]
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  schemes:
    required: []
    argument 1:
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
  sensitivity:
    required: []
    argument 1:
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --scheme:
      spellings: [--scheme, -s]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -s:
      spellings: [--scheme, -s]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --parameters:
      spellings: [--parameters, -p]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    -p:
      spellings: [--parameters, -p]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --quantities:
      spellings: [--quantities, -q]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    -q:
      spellings: [--quantities, -q]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --seed:
      spellings: [--seed]
      takes: [one]
      default: '0'
      range: [0, .inf]
    --observations:
      spellings: [--observations]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    --observed:
      spellings: [--observed]
      takes: [one, many]
      default: null
      range: [-.inf, .inf]
    --trajectories:
      spellings: [--trajectories]
      takes: [one]
      default: '40'
      range: [-.inf, .inf]
    --levels:
      spellings: [--levels]
      takes: [one]
      default: '8'
      range: [-.inf, .inf]
    --output:
      spellings: [--output, -o]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -o:
      spellings: [--output, -o]
      takes: [one]
      default: null
      range: [-.inf, .inf]
    -h:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
    --help:
      spellings: [--help, -h]
      takes: [nothing]
      default: false
keys:
  scheme:
    default: hybrid
    choices: []
    range: [-.inf, .inf]
  options:
    default: {}
    choices: []
    range: [-.inf, .inf]
  parameters:
    default: {}
    choices: []
    range: [-.inf, .inf]
  site:
    default: {}
    choices: []
    range: [-.inf, .inf]
  time:
    default: a section
    choices: []
    range: [-.inf, .inf]
  time.start:
    default: null
    choices: []
    range: [-.inf, .inf]
  time.end:
    default: null
    choices: []
    range: [-.inf, .inf]
  time.step:
    default: null
    choices: []
    range: [0.001, 86400.0]
  time.calendar:
    default: null
    choices: [standard, gregorian, proleptic_gregorian, julian, noleap, 365_day, all_leap, 366_day, 360_day]
    range: [-.inf, .inf]
  time.dated_units:
    default: false
    choices: []
    range: [-.inf, .inf]
  grid:
    default: a section
    choices: []
    range: [-.inf, .inf]
  grid.type:
    default: null
    choices: [scalar, uniform_rectilinear, rectilinear, points]
    range: [-.inf, .inf]
  grid.shape:
    default: null
    choices: []
    range: [0, .inf]
  grid.spacing:
    default: null
    choices: []
    range: [0, .inf]
  grid.origin:
    default: null
    choices: []
    range: [-.inf, .inf]
  grid.y:
    default: null
    choices: []
    range: [-.inf, .inf]
  grid.x:
    default: null
    choices: []
    range: [-.inf, .inf]
  grid.units:
    default: m
    choices: [m, degrees]
    range: [-.inf, .inf]
  grid.crs:
    default: null
    choices: []
    range: [-.inf, .inf]
  grid.mask:
    default: null
    choices: []
    range: [-.inf, .inf]
  grid.dem:
    default: null
    choices: []
    range: [-.inf, .inf]
  terrain:
    default: a section
    choices: []
    range: [-.inf, .inf]
  terrain.shading:
    default: null
    choices: []
    range: [-.inf, .inf]
  terrain.slides:
    default: null
    choices: []
    range: [-.inf, .inf]
  terrain.drift:
    default: null
    choices: []
    range: [-.inf, .inf]
  subgrid:
    default: null
    choices: []
    range: [-.inf, .inf]
  subgrid.area:
    default: null
    choices: []
    range: [-.inf, .inf]
  subgrid.dem:
    default: null
    choices: []
    range: [-.inf, .inf]
  subgrid.bands:
    default: 10
    choices: []
    range: [1, 60]
  subgrid.aspects:
    default: 1
    choices: []
    range: [1, 8]
  subgrid.crs:
    default: null
    choices: []
    range: [-.inf, .inf]
  subgrid.mask:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.path:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.data:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.stations:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.gauge:
    default: null
    choices: [unshielded, single_alter]
    range: [-.inf, .inf]
  forcing.synthetic:
    default: false
    choices: []
    range: [-.inf, .inf]
  forcing.stamp:
    default: null
    choices: [start, middle, end]
    range: [-.inf, .inf]
  forcing.variables:
    default: {}
    choices: []
    range: [-.inf, .inf]
  forcing.variables.column:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.variables.value:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.variables.units:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.max_gap:
    default: 21600.0
    choices: []
    range: [0, 31622400]
  forcing.missing:
    default: []
    choices: []
    range: [-.inf, .inf]
  forcing.accumulation:
    default: null
    choices: [step, daily, total]
    range: [-.inf, .inf]
  forcing.time_columns:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.day_first:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.decimal:
    default: null
    choices: [., ',']
    range: [-.inf, .inf]
  forcing.member:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.columns:
    default: null
    choices: []
    range: [-.inf, .inf]
  forcing.strict:
    default: true
    choices: []
    range: [-.inf, .inf]
  forcing.hours_from_days:
    default: true
    choices: []
    range: [-.inf, .inf]
  forcing.longwave_estimate:
    default: null
    choices: [sunshine, blended]
    range: [-.inf, .inf]
  inputs:
    default: a section
    choices: []
    range: [-.inf, .inf]
  inputs.precipitation:
    default: split
    choices: [split, total, depth_rate]
    range: [-.inf, .inf]
  inputs.wind:
    default: speed
    choices: [speed, components]
    range: [-.inf, .inf]
  inputs.humidity:
    default: specific
    choices: [specific, relative]
    range: [-.inf, .inf]
  inputs.daily:
    default: false
    choices: []
    range: [-.inf, .inf]
  soil:
    default: a section
    choices: []
    range: [-.inf, .inf]
  soil.mode:
    default: internal
    choices: [internal, host]
    range: [-.inf, .inf]
  soil.depth:
    default: 0.1
    choices: []
    range: [0, .inf]
  threads:
    default: null
    choices: []
    range: [1, .inf]
  extra_outputs:
    default: []
    choices: []
    range: [-.inf, .inf]
  derivatives:
    default: false
    choices: []
    range: [-.inf, .inf]
  initial:
    default: a section
    choices: []
    range: [-.inf, .inf]
  initial.restart:
    default: null
    choices: []
    range: [-.inf, .inf]
  initial.reset_clock:
    default: false
    choices: []
    range: [-.inf, .inf]
  initial.soil_spin_up:
    default: 0
    choices: []
    range: [0, 1000]
  output:
    default: null
    choices: []
    range: [-.inf, .inf]
  output.path:
    default: snow.nc
    choices: []
    range: [-.inf, .inf]
  output.every:
    default: null
    choices: []
    range: [0, .inf]
  output.checkpoint_every:
    default: 300.0
    choices: []
    range: [0, .inf]
  output.variables:
    default: null
    choices: []
    range: [-.inf, .inf]
pymt:
  api: {name: BmiSnow, language: python, package: bmi_snow, class: BmiSnow}
  run:
    config_file: {path: bmi_snow.yaml}
  setup:
    scheme:
      type: choice
      default: hybrid
      choices: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
        htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original,
        isba-oriden, isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee, clm, clm-old]
      range: [-.inf, .inf]
    forcing:
      type: str
      default: synthetic
      range: [-.inf, .inf]
    time_step:
      type: float
      default: nan
      units: s
      range: [0.001, 86400.0]
    start:
      type: str
      default: ''
      range: [-.inf, .inf]
    end:
      type: str
      default: ''
      range: [-.inf, .inf]
    number_of_rows:
      type: int
      default: '1'
      units: '1'
      range: [1, 1000000]
    number_of_columns:
      type: int
      default: '1'
      units: '1'
      range: [1, 1000000]
    spacing:
      type: float
      default: '1000.0'
      units: m
      range: [0.001, 10000000.0]
    soil_mode:
      type: choice
      default: internal
      choices: [internal, host]
      range: [-.inf, .inf]
    initial_soil_temperature:
      type: float
      default: '280.0'
      units: K
      range: [170.0, 350.0]
    latitude:
      type: float
      default: nan
      units: degrees_north
      range: [-90.0, 90.0]
    longitude:
      type: float
      default: nan
      units: degrees_east
      range: [-180.0, 360.0]
    elevation:
      type: float
      default: nan
      units: m
      range: [-500.0, 9000.0]
    forcing_elevation:
      type: float
      default: nan
      units: m
      range: [-500.0, 9000.0]
    slope:
      type: float
      default: nan
      units: degree
      range: [0.0, 90.0]
    aspect:
      type: float
      default: nan
      units: degree
      range: [0.0, 360.0]
    sky_view:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    ice_thickness:
      type: float
      default: nan
      units: m
      range: [0.0, 5000.0]
    utc_offset:
      type: float
      default: nan
      units: h
      range: [-12.0, 14.0]
    temperature_height:
      type: float
      default: nan
      units: m
      range: [0.5, 150.0]
    wind_height:
      type: float
      default: nan
      units: m
      range: [0.5, 150.0]
    temperature_height_above_snow:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    snow_free_albedo:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    forest_fraction:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    forest_type:
      type: float
      default: nan
      units: '1'
      range: [0.0, 5.0]
    canopy_height:
      type: float
      default: nan
      units: m
      range: [0.0, 120.0]
    leaf_area_index:
      type: float
      default: nan
      units: '1'
      range: [0.0, 15.0]
    albedo_max:
      type: float
      default: nan
      units: '1'
      range: [0.3, 1.0]
    albedo_min:
      type: float
      default: nan
      units: '1'
      range: [0.05, 0.9]
    albedo_refresh_amount:
      type: float
      default: nan
      units: kg m-2
      range: [0.01, 200.0]
    direct_share:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    albedo_visible:
      type: float
      default: nan
      units: '1'
      range: [0.5, 1.0]
    albedo_infrared:
      type: float
      default: nan
      units: '1'
      range: [0.3, 1.0]
    visible_ageing:
      type: float
      default: nan
      units: '1'
      range: [0.01, 1.0]
    infrared_ageing:
      type: float
      default: nan
      units: '1'
      range: [0.01, 1.0]
    ageing_rate:
      type: float
      default: nan
      units: s-1
      range: [0.0, 0.0001]
    dirt_ageing:
      type: float
      default: nan
      units: '1'
      range: [0.0, 10.0]
    ageless_amount:
      type: float
      default: nan
      units: kg m-2
      range: [1.0, 1000000.0]
    albedo_wet_decay:
      type: float
      default: nan
      units: day-1
      range: [0.0, 10.0]
    albedo_dry_decay:
      type: float
      default: nan
      units: day-1
      range: [0.0, 0.5]
    albedo_reset_rate:
      type: float
      default: nan
      units: kg m-2 h-1
      range: [0.0, 50.0]
    albedo_decay_time:
      type: float
      default: nan
      units: day
      range: [0.5, 100.0]
    snow_age_max:
      type: float
      default: nan
      units: day
      range: [1.0, 1000.0]
    dry_grain_growth:
      type: float
      default: nan
      units: m2 s-1
      range: [0.0, 1.0e-10]
    wet_grain_growth:
      type: float
      default: nan
      units: m2 s-1
      range: [0.0, 1.0e-09]
    dirt_darkening:
      type: float
      default: nan
      units: '1'
      range: [0.0, 0.5]
    dirt_melt_amount:
      type: float
      default: nan
      units: kg m-2
      range: [0.1, 10000.0]
    dirt_burial_amount:
      type: float
      default: nan
      units: kg m-2
      range: [1.0, 10000.0]
    snow_impurity:
      type: float
      default: nan
      units: kg kg-1
      range: [0.0, 0.0001]
    soot_deposition:
      type: float
      default: nan
      units: kg m-2 s-1
      range: [0.0, 1.0e-07]
    dust_deposition:
      type: float
      default: nan
      units: kg m-2 s-1
      range: [0.0, 0.0001]
    impurity_scavenging:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    wind_slab_density:
      type: float
      default: nan
      units: kg m-3
      range: [100.0, 700.0]
    wind_slab_time:
      type: float
      default: nan
      units: day
      range: [0.01, 1000.0]
    blowing_sublimation_factor:
      type: float
      default: nan
      units: '1'
      range: [0.0, 10.0]
    canopy_wind_extinction:
      type: float
      default: nan
      units: '1'
      range: [0.0, 5.0]
    canopy_snow_capacity:
      type: float
      default: nan
      units: kg m-2
      range: [0.0, 20.0]
    canopy_snow_albedo:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    canopy_sublimation_factor:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    canopy_shortwave_extinction:
      type: float
      default: nan
      units: '1'
      range: [0.0, 3.0]
    canopy_longwave_extinction:
      type: float
      default: nan
      units: '1'
      range: [0.01, 3.0]
    canopy_unloading_time:
      type: float
      default: nan
      units: s
      range: [3600.0, 100000000.0]
    canopy_melt_unloading:
      type: float
      default: nan
      units: '1'
      range: [0.0, 20.0]
    leaf_clumping:
      type: float
      default: nan
      units: '1'
      range: [0.01, 2.0]
    stem_clumping:
      type: float
      default: nan
      units: '1'
      range: [0.01, 3.0]
    stem_snow_share:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    deep_dry_density:
      type: float
      default: nan
      units: kg m-3
      range: [350.0, 900.0]
    deep_melting_density:
      type: float
      default: nan
      units: kg m-3
      range: [350.0, 900.0]
    shallow_mass_deficit:
      type: float
      default: nan
      units: kg m-2
      range: [0.0, 500.0]
    shallow_depth_scale:
      type: float
      default: nan
      units: m
      range: [0.01, 5.0]
    settled_density:
      type: float
      default: nan
      units: kg m-3
      range: [100.0, 800.0]
    settling_rate:
      type: float
      default: nan
      units: day-1
      range: [0.0, 10.0]
    density_max:
      type: float
      default: nan
      units: kg m-3
      range: [200.0, 900.0]
    own_weight_share:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    viscosity:
      type: float
      default: nan
      units: Pa s
      range: [100000.0, 10000000000.0]
    viscosity_temperature_factor:
      type: float
      default: nan
      units: K-1
      range: [0.0, 0.5]
    viscosity_density_factor:
      type: float
      default: nan
      units: m3 kg-1
      range: [0.0, 0.1]
    metamorphism_rate:
      type: float
      default: nan
      units: s-1
      range: [0.0, 0.0001]
    metamorphism_temperature_factor:
      type: float
      default: nan
      units: K-1
      range: [0.0, 0.5]
    metamorphism_density_factor:
      type: float
      default: nan
      units: m3 kg-1
      range: [0.0, 1000.0]
    metamorphism_density:
      type: float
      default: nan
      units: kg m-3
      range: [30.0, 500.0]
    wet_softening:
      type: float
      default: nan
      units: '1'
      range: [1.0, 100.0]
    wind_packing_rate:
      type: float
      default: nan
      units: m-1
      range: [0.0, 0.001]
    implicit_weight:
      type: float
      default: nan
      units: '1'
      range: [0.5, 1.0]
    snow_conductivity:
      type: float
      default: nan
      units: W m-1 K-1
      range: [0.01, 3.0]
    conductivity_offset:
      type: float
      default: nan
      units: W m-1 K-1
      range: [0.0, 1.0]
    conductivity_density_factor:
      type: float
      default: nan
      units: W m5 K-1 kg-2
      range: [1.0e-08, 0.0001]
    vapour_conductivity_offset:
      type: float
      default: nan
      units: W m-1 K-1
      range: [-1.0, 0.0]
    vapour_conductivity_factor:
      type: float
      default: nan
      units: W m-1
      range: [-10.0, 0.0]
    vapour_conductivity_shift:
      type: float
      default: nan
      units: K
      range: [-350.0, -275.0]
    ice_conductivity:
      type: float
      default: nan
      units: W m-1 K-1
      range: [1.0, 5.0]
    conductivity_density_scale:
      type: float
      default: nan
      units: kg m-3
      range: [800.0, 1100.0]
    von_karman:
      type: float
      default: nan
      units: '1'
      range: [0.3, 0.45]
    richardson_max:
      type: float
      default: nan
      units: '1'
      range: [0.001, 100.0]
    windless_conductance:
      type: float
      default: nan
      units: W m-2 K-1
      range: [0.0, 10.0]
    reference_step:
      type: float
      default: nan
      units: s
      range: [10.0, 86400.0]
    shaded_snow_albedo:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    snow_skin_conductance:
      type: float
      default: nan
      units: W m-2 K-1
      range: [0.5, 50.0]
    ground_skin_conductance:
      type: float
      default: nan
      units: W m-2 K-1
      range: [0.5, 200.0]
    fresh_snow_density:
      type: float
      default: nan
      units: kg m-3
      range: [30.0, 500.0]
    fresh_snow_density_min:
      type: float
      default: nan
      units: kg m-3
      range: [30.0, 500.0]
    fresh_snow_density_max:
      type: float
      default: nan
      units: kg m-3
      range: [30.0, 500.0]
    firn_albedo:
      type: float
      default: nan
      units: '1'
      range: [0.05, 0.95]
    ice_albedo:
      type: float
      default: nan
      units: '1'
      range: [0.05, 0.95]
    snow_amount_max:
      type: float
      default: nan
      units: kg m-2
      range: [100.0, 1000000.0]
    firn_time:
      type: float
      default: nan
      units: day
      range: [1.0, 1000000.0]
    middle_layer_max:
      type: float
      default: nan
      units: m
      range: [0.11, 2.0]
    drainage_time:
      type: float
      default: nan
      units: s
      range: [60.0, 1000000.0]
    melting_range:
      type: float
      default: nan
      units: K
      range: [0.1, 20.0]
    ice_specific_heat:
      type: float
      default: nan
      units: J kg-1 K-1
      range: [1500.0, 2500.0]
    water_specific_heat:
      type: float
      default: nan
      units: J kg-1 K-1
      range: [4000.0, 4400.0]
    impermeable_porosity:
      type: float
      default: nan
      units: '1'
      range: [0.0, 0.8]
    snow_threshold:
      type: float
      default: nan
      units: K
      range: [263.0, 283.0]
    snow_threshold_width:
      type: float
      default: nan
      units: K
      range: [0.01, 10.0]
    irreducible_saturation:
      type: float
      default: nan
      units: '1'
      range: [0.0, 0.3]
    retention_min:
      type: float
      default: nan
      units: '1'
      range: [0.0, 0.3]
    retention_max:
      type: float
      default: nan
      units: '1'
      range: [0.0, 0.5]
    retention_density:
      type: float
      default: nan
      units: kg m-3
      range: [50.0, 900.0]
    thermal_depth_max:
      type: float
      default: nan
      units: m
      range: [0.05, 1000.0]
    basal_conductance:
      type: float
      default: nan
      units: W m-2 K-1
      range: [0.5, 200.0]
    full_cover_amount:
      type: float
      default: nan
      units: kg m-2
      range: [0.1, 500.0]
    full_cover_depth:
      type: float
      default: nan
      units: m
      range: [0.001, 5.0]
    half_cover_amount:
      type: float
      default: nan
      units: kg m-2
      range: [0.1, 500.0]
    cover_roughness:
      type: float
      default: nan
      units: m
      range: [0.0001, 1.0]
    cover_density_exponent:
      type: float
      default: nan
      units: '1'
      range: [0.0, 5.0]
    vegetation_fraction:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    forest_vegetation_fraction:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    soil_moisture:
      type: float
      default: nan
      units: m3 m-3
      range: [0.01, 0.9]
    soil_porosity:
      type: float
      default: nan
      units: m3 m-3
      range: [0.1, 0.9]
    soil_field_capacity:
      type: float
      default: nan
      units: m3 m-3
      range: [0.02, 0.9]
    soil_sand:
      type: float
      default: nan
      units: percent
      range: [1.0, 100.0]
    soil_clay:
      type: float
      default: nan
      units: percent
      range: [1.0, 100.0]
    host_layer_thickness:
      type: float
      default: nan
      units: m
      range: [0.001, 5.0]
    host_heat_capacity:
      type: float
      default: nan
      units: J m-3 K-1
      range: [100000.0, 1000000000.0]
    soil_freezing_share:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    top_layer_factor:
      type: float
      default: nan
      units: '1'
      range: [0.0, 1.0]
    snow_roughness:
      type: float
      default: nan
      units: m
      range: [1.0e-06, 0.1]
    snow_heat_roughness_ratio:
      type: float
      default: nan
      units: '1'
      range: [0.0001, 1.0]
    ground_roughness:
      type: float
      default: nan
      units: m
      range: [1.0e-05, 0.25]
    ground_heat_roughness_ratio:
      type: float
      default: nan
      units: '1'
      range: [0.0001, 1.0]
    forest_roughness:
      type: float
      default: nan
      units: m
      range: [0.1, 5.0]
    snow_emissivity:
      type: float
      default: nan
      units: '1'
      range: [0.8, 1.0]
    ground_emissivity:
      type: float
      default: nan
      units: '1'
      range: [0.8, 1.0]
    ground_resistance:
      type: float
      default: nan
      units: s m-1
      range: [0.0, 1000000.0]
    forest_resistance:
      type: float
      default: nan
      units: s m-1
      range: [0.0, 1000000.0]
    wind_min:
      type: float
      default: nan
      units: m s-1
      range: [0.01, 5.0]
    holding_depth:
      type: float
      default: nan
      units: m
      range: [0.01, 1000.0]
    sliding_slope:
      type: float
      default: nan
      units: degree
      range: [5.0, 89.0]
    curvature_weight:
      type: float
      default: nan
      units: '1'
      range: [0.0, 2.0]
    drift_factor:
      type: float
      default: nan
      units: '1'
      range: [0.0, 100.0]
    temperature_lapse_rate:
      type: float
      default: nan
      units: K m-1
      range: [-0.02, 0.02]
    humidity_gradient:
      type: float
      default: nan
      units: m-1
      range: [-0.002, 0.002]
    precipitation_gradient:
      type: float
      default: nan
      units: m-1
      range: [-0.002, 0.002]
    temperature_offset:
      type: float
      default: nan
      units: K
      range: [-30.0, 30.0]
    precipitation_factor:
      type: float
      default: nan
      units: '1'
      range: [0.0, 10.0]
    shortwave_factor:
      type: float
      default: nan
      units: '1'
      range: [0.0, 3.0]
    longwave_offset:
      type: float
      default: nan
      units: W m-2
      range: [-100.0, 100.0]
    wind_factor:
      type: float
      default: nan
      units: '1'
      range: [0.0, 10.0]
