# yaml-language-server: $schema=../docs/scenario.schema.json
# Case 1 of the published study. It is goiania.yaml, which is case 5, with other aims: see docs/optimization.md.
format: 1
name: Goiânia, 472 MHz, caso 1
description:
  en: Coverage against protection of the neighbours, at any cost. The sites and the outline are illustrative.
  pt: Cobertura contra proteção dos vizinhos, a qualquer custo. Os locais e o contorno são ilustrativos.
example: goiania # runs on stand-in terrain where the library has no real terrain
area: goiania-area.geojson

system: {standard: custom, frequency_mhz: 472, useful_us: 896, guard_us: 224, required_cn_db: 17}
propagation: {model: hata-deygout, environment: urban}
reception:
  height_m: 5
  gain_dbi: 10
  feeder_loss_db: 0
  noise_figure_db: 7
  sigma_db: 5.5
  sync: first
  echo_weight: linear
  probability: product

protected: {ring_km: 15, limit_dbuvm: 32} # a neighbour's 51 dBµV/m, less a protection ratio of 19 dB

optimize:
  sites: # three municipal seats (IBGE), and six places around the city
    - {name: Goiânia, lat: -16.6864, lon: -49.2643}
    - {name: Aparecida de Goiânia, lat: -16.8198, lon: -49.2469}
    - {name: Senador Canedo, lat: -16.7084, lon: -49.0914}
    - {name: Norte, lat: -16.59, lon: -49.28}
    - {name: Nordeste, lat: -16.63, lon: -49.19}
    - {name: Sudeste, lat: -16.745, lon: -49.19}
    - {name: Sudoeste, lat: -16.765, lon: -49.32}
    - {name: Oeste, lat: -16.7, lon: -49.38}
    - {name: Noroeste, lat: -16.62, lon: -49.355}
  heights:
    - {height_m: 20, cost: 160}
    - {height_m: 30, cost: 180}
    - {height_m: 40, cost: 250}
    - {height_m: 60, cost: 350}
  powers: [{power_dbw: 20, cost: 50}, {power_dbw: 30, cost: 100}, {power_dbw: 40, cost: 150}]
  gain_dbi: 0
  attenuations_db: [0, 3, 6]
  azimuth_deg: {min: -60, max: 120} # the study's -90° to 90°, with sector a centred 30° past it
  objectives: [coverage, protection]
