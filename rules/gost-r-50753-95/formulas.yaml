# Table 2 and the annexes. Forces and stiffness hold at the highest working temperature.
quantities:
  # Diameters and coils
  mean_diameter:
    formulas:
      - {with: [outer_diameter], value: outer_diameter - wire_diameter, ref: (4)}
      - {with: [inner_diameter], value: inner_diameter + wire_diameter, ref: (33)}
  outer_diameter: {value: mean_diameter + wire_diameter, ref: (2)}
  inner_diameter: {value: outer_diameter - 2 * wire_diameter, ref: (33)}
  index: {value: mean_diameter / wire_diameter, ref: (5)}
  active_coils:
    formulas:
      - {with: [total_coils, support_coils], value: total_coils - support_coils, ref: (11)}
      - {with: [total_coils], when: kind == 'extension', value: total_coils, ref: (11)}
      - {when: known(stated_stiffness), value: coil_stiffness / stated_stiffness, ref: (10)}
  total_coils:
    formulas:
      - {with: [support_coils], value: active_coils + support_coils, ref: (11)}
      - {when: kind == 'extension', value: active_coils, ref: (11)}
  support_coils: {value: total_coils - active_coils, ref: (11)}

  # Material
  shear_modulus: {value: "1000 * shear_moduli[material, temperature_max]"}
  density: {value: "1000 * materials[material].specific_gravity"}
  wire_standard:
    formulas:
      - {when: material != 'ХН70МВЮ-ВД' or wire_diameter < 8, value: "materials[material].wire_standard"}
      - {when: wire_diameter > 10.01, value: "'ТУ 14-131-819-90'"}
      - {when: wire_diameter > 10, value: "materials[material].wire_standard"}
  stock_diameter:
    like: wire_diameter
    label: {en: Stock size of the wire, ru: Диаметр проволоки по сортаменту}
    symbol: d′
    value: >-
      if wire_diameter == round(wire_diameter, 0.1) and wire_standard != 'ТУ 14-131-819-90'
      then wire_diameter + 0.01 else wire_diameter
    notes: [stock-sizes]
  least_strength:
    like: tensile_strength
    label: {en: Least strength as delivered, ru: Наименьшая прочность в состоянии поставки}
    value: strengths[material, wire_standard, strength_group, stock_diameter]
  rated_temperature_min:
    label: {en: Lowest temperature for the material, ru: Наименьшая температура для материала}
    unit: C
    value: temperatures[material].rated_temperature_min
  rated_temperature_max:
    label: {en: Highest temperature for the material, ru: Наибольшая температура для материала}
    unit: C
    value: temperatures[material].rated_temperature_max

  # Stiffness, forces and deflections
  coil_stiffness: {value: shear_modulus * wire_diameter^4 / (8 * mean_diameter^3), ref: (9)}
  geometric_stiffness: {value: shear_modulus * wire_diameter^4 / (8 * mean_diameter^3 * active_coils), ref: (9)}
  stated_stiffness:
    formulas:
      - {with: [stiffness], value: stiffness}
      - {with: [working_force, working_deflection], value: working_force / working_deflection, ref: (9)}
      - {with: [working_force, preload_force, stroke], value: (working_force - preload_force) / stroke, ref: (9)}
  working_force:
    formulas:
      - {with: [working_deflection], value: rate * working_deflection, ref: (13)}
      - {with: [preload_force, stroke], value: preload_force + rate * stroke, ref: (9)}
      - {with: [free_length, working_length], value: rate * abs(working_length - free_length), ref: (13)}
  preload_force:
    formulas:
      - {with: [stroke], value: "max(working_force - rate * stroke, 0)", ref: (9)}
      - {with: [free_length, preload_length], value: rate * abs(preload_length - free_length), ref: (12)}
  max_force:
    formulas:
      - {with: [max_deflection], value: rate * max_deflection, ref: (14)}
      - {with: [free_length], when: kind == 'compression', value: rate * (free_length - closed_length), ref: (18)}
      - {with: [free_length, solid_length], value: rate * (solid_length - free_length), ref: (16)}
      - {with: [solid_length], when: kind == 'extension', value: rate * (solid_length - hooked_length), ref: (16)}
      - {with: [pitch], when: kind == 'compression', value: coil_stiffness * (pitch - wire_diameter), ref: (24)}
      - {when: kind == 'extension', value: 1.05 * working_force, ref: (37), notes: [test-deflection]}
  force_ratio:
    label: {en: Ratio of the greatest force to the working force, ru: Отношение максимальной силы к рабочей}
    symbol: F₃/F₂
    value: max_force / working_force
    ref: (6)
  stroke: {with: [preload_force], value: (working_force - preload_force) / rate, ref: (9)}
  preload_deflection: {value: preload_force / rate, ref: (12)}
  working_deflection: {value: working_force / rate, ref: (13)}
  max_deflection: {value: max_force / rate, ref: (14)}
  coil_max_deflection: {value: 8 * mean_diameter^3 * max_force / (shear_modulus * wire_diameter^4), ref: (17)}

  # Stresses and speed
  working_stress:
    value: 8 * working_force * mean_diameter / (pi * wire_diameter^3)
    ref: (3)
    notes: [no-curvature]
  max_stress:
    value: 8 * max_force * mean_diameter / (pi * wire_diameter^3)
    ref: (7)
    notes: [no-curvature]
  critical_speed:
    when: kind == 'compression'
    value: max_stress * (1 - working_force / max_force) / (0.001 * sqrt(2 * shear_modulus * density))
    ref: (8)
    notes: [formula-8]

  # Lengths
  stacked_length: {value: (total_coils + 1 - ground_coils) * wire_diameter, ref: (15)}
  solid_length:
    formulas:
      - {when: kind == 'compression', value: stacked_length, ref: (15)}
      - {value: free_length + max_deflection, ref: (16)}
  body_length: {when: kind == 'extension', value: (total_coils + 1) * wire_diameter, ref: (19)}
  hooked_length: {like: free_length, value: body_length + 2 * hook_length}
  free_length:
    formulas:
      - {when: kind == 'compression', value: closed_length + max_deflection, ref: (18)}
      - {with: [hook_length], value: hooked_length}
  preload_length:
    formulas:
      - {when: kind == 'compression', value: free_length - preload_deflection, ref: (20)}
      - {value: free_length + preload_deflection, ref: (21)}
  working_length:
    formulas:
      - {when: kind == 'compression', value: free_length - working_deflection, ref: (22)}
      - {value: free_length + working_deflection, ref: (23)}
  pitch:
    formulas:
      - {when: kind == 'compression', value: coil_max_deflection + wire_diameter, ref: (24)}
      - {with: [hot_setting_strain], value: wire_diameter + plastic_set / active_coils, ref: (25)}
      - {value: wire_diameter, ref: (25)}
  developed_length:
    formulas:
      - {when: kind == 'compression', value: 3.2 * mean_diameter * total_coils, ref: (29)}
      - {value: 3.2 * mean_diameter * total_coils + hook_wire_length, ref: (30)}
  mass: {value: 1e-6 * density * pi^2 / 4 * wire_diameter^2 * mean_diameter * total_coils, ref: (31)}
  volume: {value: 0.785 * outer_diameter^2 * preload_length, ref: (32)}

  # Hot setting and coiling
  setting_described:
    label: {en: Parameters of hot setting are stated, ru: Заданы параметры горячего заневоливания}
    type: flag
    value: >-
      stated(hot_setting_strain) or stated(hot_setting_temperature) or stated(hot_setting_minutes)
      or stated(hot_setting_atmosphere) or stated(hot_setting_length) or (stated(hot_setting_trial) and hot_setting_trial)
  hot_setting: {when: setting_described or stated(hot_setting_trial), value: "yes"}
  plastic_set:
    label: {en: Plastic set in hot setting, ru: Пластическая деформация при заневоливании}
    symbol: sn
    unit: mm
    value: pi * mean_diameter^2 * active_coils * hot_setting_strain / wire_diameter
    ref: (26)
  hot_setting_length:
    formulas:
      - {when: kind == 'compression', value: free_length + plastic_set, ref: (27)}
      - {with: [hot_setting_strain], value: free_length, ref: (27)}
  hot_setting_pitch:
    label: {en: Pitch before hot setting, ru: Шаг под горячее заневоливание}
    symbol: tn
    unit: mm
    formulas:
      - when: kind == 'compression'
        value: (hot_setting_length - closed_length) / active_coils + wire_diameter
        ref: (28)
      - {with: [hot_setting_strain], value: wire_diameter, ref: (28)}
  coiling_strength:
    like: tensile_strength
    value: if stated(tensile_strength) then tensile_strength else least_strength
    notes: [mandrel-strength]
  mandrel_diameter:
    value: >-
      wire_diameter * (1 / (wire_diameter / (outer_diameter - wire_diameter)
      + 1.7 * coiling_strength / materials[material].elastic_modulus) - 1)
    ref: (В.1)

  # Control values at 20 °C (А.6, Г.12, Г.13) and at the cold end (Г.19)
  control_temperature: {label: {en: Control temperature, ru: Температура контроля}, unit: C, value: 20, ref: А.6}
  stiffness_20c:
    like: stiffness
    label: {en: Stiffness at 20 °C, ru: Жёсткость при 20 °C}
    symbol: c₂₀
    value: rate * 1000 * shear_moduli[material, control_temperature] / shear_modulus
    ref: (9)
    notes: [force-temperature]
  control_force:
    label: {en: Working force at 20 °C, ru: Рабочая сила при 20 °C}
    value: stiffness_20c * working_deflection
    ref: п. Г.13
  control_max_force:
    label: {en: Greatest force at 20 °C, ru: Максимальная сила при 20 °C}
    symbol: F₃к
    unit: N
    value: stiffness_20c * max_deflection
    ref: п. Г.13
  stiffness_cold:
    like: stiffness
    label: {en: Stiffness at the lowest temperature, ru: Жёсткость при минимальной температуре}
    symbol: cх
    value: rate * 1000 * shear_moduli[material, temperature_min] / shear_modulus
    ref: п. Г.19
  cold_force:
    label: {en: Working force at the lowest temperature, ru: Рабочая сила при минимальной температуре}
    symbol: F₂х
    unit: N
    value: stiffness_cold * working_deflection
    ref: п. Г.19
