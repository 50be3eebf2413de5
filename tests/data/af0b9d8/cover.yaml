htessel_ctr:
  cover: [0.0, 0.08, 0.5333333333333333, 1.0]
  parameters: {full_cover_amount: 250.05}
dutra:
  cover: [0.0, 0.09999999999999999, 0.39999999999999997, 1.0]
  parameters: {full_cover_depth: 2.5005}
wang:
  cover: [0.0, 0.10714285714285715, 0.4444444444444444, 0.9130434782608695]
  parameters: {half_cover_amount: 250.05}
wang_site:
  cover: [0.0, 0.10714285714285715, 0.4444444444444444, 1.0]
  parameters: {half_cover_amount: 250.05}
belair:
  cover: [0.0, 0.12, 0.8, 1.0]
  parameters: {forest_fraction: 0.5, full_cover_amount: 250.05, vegetation_fraction: 0.5, forest_vegetation_fraction: 0.5,
    ground_roughness: 0.125005, forest_roughness: 2.55}
clm:
  cover: [0.0, 0.09090909090909091, 0.2857142857142857, 0.7499999999999999]
  parameters: {cover_roughness: 0.50005}
yang:
  cover: [0.0, 0.3799489622552249, 0.9216685544064712, 0.9999999999244973]
  parameters: {cover_roughness: 0.50005}
niu_yang:
  cover: [0.0, 0.32151273753163434, 0.6640367702678489, 0.9978983804954431]
  parameters: {cover_roughness: 0.50005, cover_density_exponent: 2.5}
lsm:
  cover: [0.0, 0.19999999999999998, 0.7999999999999999, 1.0]
  parameters: {full_cover_depth: 2.5005}
