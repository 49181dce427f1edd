# After Anatel's Resolução 398 of 2005. The analogue classes are those of anatel-2022.
name: anatel-2005
first_channel: 7
last_channel: 59
radials: 24
colocated_km: 2
analog_colocated_km: 2
provisions: [point_to_area_first]
protected_dbuvm:
  digital: {high_vhf: 43, uhf: 51}
  analog: {low_vhf: 58, high_vhf: 64, uhf: 70}
analog_service_dbuvm: {low_vhf: [74, 68, 54], high_vhf: [77, 71, 60], uhf: [80, 74, 70]}
ratios: # wanted over unwanted; steps are the interferer's channel less the wanted one
  - {interferer: digital, wanted: digital, steps: [0], ratio_db: 19}
  - {interferer: digital, wanted: digital, steps: [-1, 1], ratio_db: -24}
  - {interferer: analog, wanted: digital, steps: [0], ratio_db: 7}
  - {interferer: analog, wanted: digital, steps: [-1, 1], ratio_db: -26}
  - {interferer: digital, wanted: analog, steps: [0], ratio_db: 34}
  - {interferer: digital, wanted: analog, steps: [-1, 1], ratio_db: -11, colocated_db: 0}
  - {interferer: digital, wanted: analog, steps: [-7, 7, 14], ratio_db: -24, colocated_db: -10}
  - {interferer: digital, wanted: analog, steps: [-8, 8], ratio_db: -25, colocated_db: -10}
  - {interferer: digital, wanted: analog, steps: [15], ratio_db: -22, colocated_db: -8}
  - {interferer: analog, wanted: analog, steps: [0], ratio_db: 45, with_offset_db: 28}
  - {interferer: analog, wanted: analog, steps: [-1], ratio_db: -6}
  - {interferer: analog, wanted: analog, steps: [1], ratio_db: -12}
  - {interferer: analog, wanted: analog, steps: [-7, 7, 14], ratio_db: -6}
  - {interferer: analog, wanted: analog, steps: [-8, 8], ratio_db: -12}
  - {interferer: analog, wanted: analog, steps: [15], ratio_db: 3}
classes: # from the smallest up, each at an HNMT of 150 m
  - {name: C, signal: digital, first: 7, last: 13, erp_kw: 0.016, distance_km: 20}
  - {name: B, signal: digital, first: 7, last: 13, erp_kw: 0.16, distance_km: 32}
  - {name: A, signal: digital, first: 7, last: 13, erp_kw: 1.6, distance_km: 48}
  - {name: Especial, signal: digital, first: 7, last: 13, erp_kw: 16, distance_km: 65}
  - {name: C, signal: digital, first: 14, last: 69, erp_kw: 0.08, distance_km: 18}
  - {name: B, signal: digital, first: 14, last: 69, erp_kw: 0.8, distance_km: 29}
  - {name: A, signal: digital, first: 14, last: 69, erp_kw: 8, distance_km: 42}
  - {name: Especial, signal: digital, first: 14, last: 25, erp_kw: 70, distance_km: 57}
  - {name: Especial, signal: digital, first: 26, last: 46, erp_kw: 80, distance_km: 57}
  - {name: Especial, signal: digital, first: 47, last: 69, erp_kw: 100, distance_km: 57}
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
