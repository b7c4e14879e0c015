# Tables 1 and 2.
quantities:
  stranded: {label: {en: Three-strand spring, ru: Трёхжильная пружина}, type: flag, value: stated(strands) and strands == 3}
  tensioned: {label: {en: Has initial tension, ru: С предварительным напряжением}, type: flag, value: stated(initial_tension)}
  shear_modulus: {value: 78500, ref: "табл. 1, п. 16"}
  density: {value: 8000, ref: "табл. 1, п. 17"}

  # Diameters and coils
  coil_thickness: {value: if stranded then cable_diameter else wire_diameter}
  mean_diameter:
    formulas:
      - {with: [outer_diameter], value: outer_diameter - coil_thickness, ref: "(9), (9а)"}
      - {with: [inner_diameter], value: inner_diameter + coil_thickness, ref: "(9), (9а)"}
  outer_diameter: {value: mean_diameter + coil_thickness, ref: "(9), (9а)"}
  inner_diameter: {value: outer_diameter - 2 * coil_thickness, ref: (25)}
  index: {value: mean_diameter / coil_thickness, ref: "(10), (10а)"}
  active_coils:
    formulas:
      - {with: [total_coils, support_coils], value: total_coils - support_coils, ref: (8)}
      - {with: [total_coils], when: kind == 'extension', value: total_coils, ref: (8)}
      - {when: known(stated_stiffness), value: coil_stiffness / stated_stiffness, ref: (7)}
  total_coils:
    formulas:
      - {with: [support_coils], value: active_coils + support_coils, ref: (8)}
      - {when: kind == 'extension', value: active_coils, ref: (8)}
  support_coils: {value: total_coils - active_coils, ref: (8)}
  lay_angle:
    label: {en: Lay angle in radians, ru: Угол свивки в радианах}
    symbol: β
    when: stranded
    value: atan(0.445 * index / (index + 1))
    ref: (21а)
  curvature:
    label: {en: Curvature factor, ru: Коэффициент кривизны витка}
    symbol: k
    formulas:
      - {when: stranded, value: (1 + 0.333 * sin(2 * lay_angle)^2) / cos(lay_angle), ref: (21а)}
      - {value: (4 * index - 1) / (4 * index - 4) + 0.615 / index, ref: (21)}
  flattening:
    label: {en: Flattening factor of the cable, ru: Коэффициент расплющивания троса}
    symbol: Δ
    when: stranded and index >= 3.75
    value: flattenings[min(max(round(index, 0.1), 4), 7)]

  # Stiffness, forces and deflections
  coil_stiffness:
    formulas:
      - {when: stranded, value: 3 * shear_modulus * wire_diameter^4 * curvature / (8 * mean_diameter^3), ref: (6б)}
      - {value: shear_modulus * wire_diameter^4 / (8 * mean_diameter^3), ref: (6)}
  geometric_stiffness: {value: coil_stiffness / active_coils, ref: (7)}
  elastic_working_force:
    like: working_force
    label: {en: Working force beyond the initial tension, ru: Рабочая сила сверх предварительного напряжения}
    with: [working_force]
    value: if tensioned then working_force - initial_tension else working_force
  stated_stiffness:
    formulas:
      - {with: [stiffness], value: stiffness}
      - {with: [working_force, working_deflection], value: elastic_working_force / working_deflection, ref: (6)}
      - {with: [working_force, preload_force, stroke], value: (working_force - preload_force) / stroke, ref: (6)}
  resting_force:
    like: initial_tension
    value: if tensioned then initial_tension else 0
    notes: [initial-tension]
  working_force:
    formulas:
      - {with: [working_deflection], value: resting_force + rate * working_deflection, ref: (12)}
      - {with: [preload_force, stroke], value: preload_force + rate * stroke, ref: (6)}
      - {with: [free_length, working_length], value: resting_force + rate * abs(working_length - free_length), ref: (12)}
  preload_force:
    formulas:
      - {with: [stroke], value: "max(working_force - rate * stroke, resting_force)", ref: (6)}
      - {with: [free_length, preload_length], value: resting_force + rate * abs(preload_length - free_length), ref: (11)}
  max_force:
    formulas:
      - {with: [max_deflection], value: resting_force + rate * max_deflection, ref: "(13), (6а)"}
      - {with: [free_length], when: kind == 'compression', value: rate * (free_length - closed_length), ref: (15)}
      - {with: [free_length, solid_length], value: resting_force + rate * (solid_length - free_length), ref: (14б)}
      - with: [solid_length]
        when: kind == 'extension'
        value: resting_force + rate * (solid_length - hooked_length)
        ref: (14б)
      - {with: [pitch], when: kind == 'compression', value: coil_stiffness * (pitch - coil_height), ref: (18)}
  control_force: {value: working_force}
  inertial_gap:
    label: {en: Inertial gap, ru: Относительный инерционный зазор}
    symbol: δ
    value: 1 - working_force / max_force
    ref: (1)
  stroke: {with: [preload_force], value: "(working_force - max(preload_force, resting_force)) / rate", ref: (6)}
  preload_deflection:
    formulas:
      - {when: tensioned, value: "max(preload_force - resting_force, 0) / rate", ref: (6а)}
      - {value: preload_force / rate, ref: (11)}
  working_deflection:
    formulas:
      - {when: tensioned, value: (working_force - resting_force) / rate, ref: (6а)}
      - {value: working_force / rate, ref: (12)}
  max_deflection:
    formulas:
      - {when: tensioned, value: (max_force - resting_force) / rate, ref: (6а)}
      - {value: max_force / rate, ref: (13)}
  coil_max_deflection:
    formulas:
      - {when: tensioned, value: (max_force - initial_tension) / coil_stiffness, ref: (3)}
      - {value: max_force / coil_stiffness, ref: (13)}
  energy:
    label: {en: Greatest stored energy, ru: Максимальная накапливаемая энергия}
    symbol: U
    unit: mJ
    value: (max_force + resting_force) * max_deflection / 2
    ref: "(26), (26а)"

  # Stresses and speed
  max_stress:
    formulas:
      - {when: stranded, value: 1.82 * max_force * index / wire_diameter^2, ref: (4а)}
      - {value: curvature * 8 * max_force * mean_diameter / (pi * wire_diameter^3), ref: (4)}
  preload_stress:
    label: {en: Stress at preload, ru: Напряжение при предварительной деформации}
    symbol: τ₁
    unit: MPa
    value: preload_force * max_stress / max_force
    ref: (19)
  working_stress: {value: working_force * max_stress / max_force, ref: (20)}
  strength_norm:
    like: allowable_stress
    label: {en: Stress norm of cold-drawn wire, ru: Норма напряжения для холоднотянутой проволоки}
    symbol: "[τ₃]"
    value: (if class == 1 then 0.3 else if class == 2 then 0.5 else 0.6) * tensile_strength
    notes: [norms]
  stress_norm:
    like: strength_norm
    label: {en: Stress norm, ru: Норма напряжения}
    value: if stated(allowable_stress) then allowable_stress else strength_norm
  critical_speed:
    when: kind == 'compression'
    value: stress_norm * inertial_gap / (0.001 * sqrt((if stranded then 1.7 else 2) * shear_modulus * density))
    ref: "(5), (5а)"
    notes: [critical-speed]
  actual_critical_speed:
    like: critical_speed
    label: {en: Critical speed at the actual stress, ru: Критическая скорость при фактическом напряжении}
    symbol: vк′
    value: critical_speed * max_stress / stress_norm

  # Lengths and mass
  coil_height: {like: wire_diameter, value: if stranded then cable_diameter * flattening else wire_diameter}
  stacked_length:
    formulas:
      - {when: stranded, value: (total_coils + 1) * cable_diameter * flattening, ref: (14а), notes: [formula-14a]}
      - {value: (total_coils + 1 - ground_coils) * wire_diameter, ref: (14)}
  solid_length:
    formulas:
      - {when: kind == 'compression', value: stacked_length}
      - {value: free_length + max_deflection, ref: (14б)}
  body_length: {when: kind == 'extension', value: (total_coils + 1) * wire_diameter, ref: (15а)}
  hooked_length:
    like: free_length
    formulas:
      - {with: [hook_length], value: body_length + 2 * hook_length}
      - {value: body_length, notes: [without-hooks]}
  free_length:
    formulas:
      - {when: kind == 'compression', value: closed_length + max_deflection, ref: (15)}
      - {value: hooked_length}
  preload_length:
    formulas:
      - {when: kind == 'compression', value: free_length - preload_deflection, ref: (16)}
      - {value: free_length + preload_deflection, ref: (16а)}
  working_length:
    formulas:
      - {when: kind == 'compression', value: free_length - working_deflection, ref: (17)}
      - {value: free_length + working_deflection, ref: (17а)}
  pitch:
    formulas:
      - {when: kind == 'compression', value: coil_max_deflection + coil_height, ref: "(18), (18а)"}
      - {value: wire_diameter, ref: (18б)}
  developed_length: {value: 3.2 * mean_diameter * total_coils, ref: (22)}
  # The standard gives no mass for a stranded spring.
  mass: {when: not stranded, value: 0.01925 * mean_diameter * wire_diameter^2 * total_coils, ref: (23)}
  volume: {value: 0.785 * outer_diameter^2 * preload_length, ref: (24)}

tables:
  flattenings:
    name: {en: table 2, ru: таблица 2}
    title: {en: Flattening of a three-strand cable laid at 24°, ru: Расплющивание трёхжильного троса с углом свивки 24°}
    gives: flattening
    rows: [{key: index, match: linear}]
    notes: [flattening]
    data: |
      i,   Δ
      4.0, 1.029
      4.5, 1.021
      5.0, 1.015
      5.5, 1.010
      6.0, 1.005
      7.0, 1.000
