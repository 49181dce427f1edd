# After a third party's copy of what appears to be the annex to Anatel's Ato 9751/2022. Check the act in force.
name: anatel-2022
first_channel: 7
last_channel: 51
radials: 72
colocated_km: 5
analog_colocated_km: 0.4
urban_coverage_percent: 70
provisions:
  - class_where_no_pattern
  - protection_ends_at_top_class
  - existing_conflicts_may_stay
  - adjacent_in_municipality_colocated
  - sfn_within_class
protected_dbuvm:
  digital: {high_vhf: 43, uhf: 51}
  analog: {low_vhf: 58, high_vhf: 64, uhf: 70}
ratios: # wanted over unwanted; steps are the interferer's channel less the wanted one
  - {interferer: digital, wanted: digital, steps: [0], ratio_db: 19}
  - {interferer: digital, wanted: digital, steps: [-1, 1], ratio_db: -36}
  - {interferer: analog, wanted: digital, steps: [0], ratio_db: 7}
  - {interferer: analog, wanted: digital, steps: [-1, 1], ratio_db: -31}
  - {interferer: digital, wanted: analog, steps: [0], ratio_db: 34}
  - {interferer: digital, wanted: analog, steps: [-1, 1], ratio_db: -11}
  - {interferer: analog, wanted: analog, steps: [0], ratio_db: 45, with_offset_db: 28}
  - {interferer: analog, wanted: analog, steps: [-1], ratio_db: -6}
  - {interferer: analog, wanted: analog, steps: [1], ratio_db: -12}
  - {interferer: analog, wanted: analog, steps: [-7, 7, 14], ratio_db: -6}
  - {interferer: analog, wanted: analog, steps: [-8, 8], ratio_db: -12}
  - {interferer: analog, wanted: analog, steps: [15], ratio_db: 3}
classes: # from the smallest up, each at an HNMT of 150 m
  - {name: C, signal: digital, first: 7, last: 13, erp_kw: 0.016, distance_km: 20.2}
  - {name: B, signal: digital, first: 7, last: 13, erp_kw: 0.16, distance_km: 32.3}
  - {name: A, signal: digital, first: 7, last: 13, erp_kw: 1.6, distance_km: 47.9}
  - {name: Especial, signal: digital, first: 7, last: 13, erp_kw: 16, distance_km: 65.6}
  - {name: C, signal: digital, first: 14, last: 69, erp_kw: 0.08, distance_km: 18.1}
  - {name: B, signal: digital, first: 14, last: 69, erp_kw: 0.8, distance_km: 29.1}
  - {name: A, signal: digital, first: 14, last: 69, erp_kw: 8, distance_km: 42.5}
  - {name: Especial, signal: digital, first: 14, last: 46, erp_kw: 80, distance_km: 58.0}
  - {name: Especial, signal: digital, first: 47, last: 69, erp_kw: 100, distance_km: 58.0}
  - {name: C, signal: analog, first: 2, last: 6, erp_kw: 0.1, distance_km: 15.0}
  - {name: B, signal: analog, first: 2, last: 6, erp_kw: 1, distance_km: 25.8}
  - {name: A, signal: analog, first: 2, last: 6, erp_kw: 10, distance_km: 42.1}
  - {name: Especial, signal: analog, first: 2, last: 6, erp_kw: 100, distance_km: 64.7}
  - {name: C, signal: analog, first: 7, last: 13, erp_kw: 0.316, distance_km: 13.1}
  - {name: B, signal: analog, first: 7, last: 13, erp_kw: 3.16, distance_km: 22.8}
  - {name: A, signal: analog, first: 7, last: 13, erp_kw: 31.6, distance_km: 36.3}
  - {name: Especial, signal: analog, first: 7, last: 13, erp_kw: 316, distance_km: 54.2}
  - {name: C, signal: analog, first: 14, last: 69, erp_kw: 1.6, distance_km: 13.2}
  - {name: B, signal: analog, first: 14, last: 69, erp_kw: 16, distance_km: 22.6}
  - {name: A, signal: analog, first: 14, last: 69, erp_kw: 160, distance_km: 35.2}
  - {name: Especial, signal: analog, first: 14, last: 69, erp_kw: 1600, distance_km: 50.9}
