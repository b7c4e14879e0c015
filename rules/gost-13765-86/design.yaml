# Section 3. The coil tables of ГОСТ 13766–13776 are not in this pack: a coil is the user's, or is computed.
design:
  needs:
    - keys: [working_force]
    - keys: [stroke, working_deflection, stiffness, active_coils]
    - {keys: [preload_force, working_deflection, stiffness, active_coils], when: stated(stroke)}
    - keys: [tensile_strength, allowable_stress]

  coils:
    needs: [max_force, wire_diameter, outer_diameter]
    optional: [coil_position, class, strands, cable_diameter, material, tensile_strength, allowable_stress, listed_stiffness]

  fields:
    coil_position: {label: {en: Position, ru: Номер позиции}, type: text, aliases: [позиция, поз]}
    listed_stiffness: {label: {en: Stiffness of one coil, ru: Жёсткость одного витка}, symbol: c₁, symbols: [c1], unit: N/mm}
    from_coil_table: {label: {en: The coil is from a table, ru: Виток взят из таблицы}, type: flag}

  quantities:
    force_step: {like: working_force, value: "max(round(working_force / 25, force_grain), force_grain)"}
    # Formula 4 without its curvature factor, which can only narrow the coil.
    widest_by_stress:
      value: if stranded then widest_by_index else pi * wire_diameter^3 * stress_norm / (8 * max_force) + wire_diameter
    # A coil narrower than this leaves the wire underused whatever its curvature factor.
    narrowest_useful:
      like: outer_diameter
      value: if stranded then narrowest_tried else max(min(round(0.6 * widest_by_stress, diameter_grain), widest_tried), narrowest_tried)
    space_taken: {like: volume, value: if known(volume) then volume else outer_diameter^2 * free_length}
    utilisation: {value: 100 * max_stress / stress_norm}

  rules:
    - id: listed-stiffness
      clause: "3.8"
      level: required
      title: {en: The table's c₁ agrees with the coil's dimensions, ru: Жёсткость c₁ из таблицы согласуется с размерами витка}
      with: [listed_stiffness]
      value: listed_stiffness
      equals: coil_stiffness
      within: elastic_allowance * coil_stiffness
      advice: {en: Check this row of the coil table, ru: Проверьте эту строку таблицы витков}

    # The note to 3.8 allows more in a verifying calculation, but a new coil is sized to the norm itself.
    - id: within-norm
      clause: "3.6"
      level: recommended
      title: {en: A computed coil keeps within the stress norm, ru: Напряжение в рассчитанном витке не выше нормы}
      when: not from_coil_table
      value: max_stress
      max: stress_norm
      resolution: 1

  steps:
    - key: kind
      value: "'compression'"
      comment:
        en: "Assumed, as the requirements name no kind and section 3 is written for a compression spring."
        ru: "Вид в требованиях не задан; принята пружина сжатия, для которой написан раздел 3."

    # Class II where it lasts long enough, else class I; on a clash, the next class (3.7).
    - key: class
      try: [2, 1, 3]
      rules: [endurance]
      comment:
        en: "3.2, 3.7: by the required cycles, if any, and by the speed. Its stress norm is {stress_norm}."
        ru: "3.2, 3.7: по требуемой выносливости, если она задана, и по скорости. Норма напряжения {stress_norm}."

    - source: coils
      take: every
      comment: {en: "3.5: a coil of your table.", ru: "3.5: виток из вашей таблицы."}

    - {key: from_coil_table, value: stated(max_force) and stated(wire_diameter) and stated(outer_diameter)}

    - key: strands
      when: stated(cable_diameter)
      value: 3
      comment: {en: The coil has a cable diameter., ru: Для витка задан диаметр троса.}

    - key: max_force
      when: not stated(max_deflection)
      try: [{from: "round_up(working_force, force_step)", to: 2 * working_force, step: force_step}]
      take: every
      rules: [stranded-spring, inertial-gap, initial-tension, coil-clash]
      comment: {en: "3.3, formula 2: δ = {inertial_gap}.", ru: "3.3, формула 2: δ = {inertial_gap}."}

    # Round sizes, as the wire standards are not in this pack either.
    - key: wire_diameter
      source: wires
      try:
        - {from: 0.2, to: 0.5, step: 0.05}
        - {from: 0.6, to: 3, step: 0.1}
        - {from: 3.2, to: 4, step: 0.2}
        - {from: 4.2, to: 4.8, step: 0.3}
        - {from: 5, to: 12, step: 0.5}
        - {from: 13, to: 50, step: 1}
      take: every
      comment:
        en: "3.6: for the stress norm. Confirm that wire of this size is made with the stated strength."
        ru: "3.6: по норме напряжения. Проверьте, выпускается ли проволока такого диаметра с заданной прочностью."

    - key: outer_diameter
      when: not known(outer_diameter)
      try: [{from: widest_tried, to: narrowest_useful, step: -diameter_step}]
      take: first
      rules: [asked-diameter, asked-index, listed-stiffness, max-stress, within-norm, index-range]
      comment:
        en: "Formula 4: τ₃ = {max_stress} at an index of {index}."
        ru: "Формула 4: τ₃ = {max_stress} при индексе {index}."

    - key: active_coils
      when: not coils_follow
      try: ["round(active_coils, 0.5)", "round(active_coils, 0.25)", "round(active_coils, 0.1)", "round(active_coils, 0.05)"]
      take: first
      rules: [enough-coils, asked-stiffness]
      comment:
        en: "Formula 7, rounded: c₁ = {coil_stiffness} gives a stiffness of {geometric_stiffness} for the required {aimed_stiffness}."
        ru: "Формула 7, с округлением: при c₁ = {coil_stiffness} жёсткость равна {geometric_stiffness}, требуется {aimed_stiffness}."

    - key: total_coils
      value: if known(total_coils) then total_coils else active_coils + 1.5
      comment: {en: "Formula 8: with {support_coils} support coils.", ru: "Формула 8: опорных витков — {support_coils}."}

    - key: ground_coils
      when: kind == 'compression' and not stranded
      value: if stated(end_form) and end_form == 3 then 0 else if stated(end_form) and end_form == 6 then 1 else 1.5
      comment:
        en: "By the form of the ends; where none is stated, as in example 1."
        ru: "По форме опорных витков; если она не задана — как в примере 1."

    - key: free_length
      when: kind == 'compression'
      try: ["round(free_length, 0.1)", "round(free_length, 0.01)", "round(free_length, 0.001)"]
      take: first
      rules: [forces-agree, true-max-force]
      comment:
        en: "Formulas 13–15: s₃ = {max_deflection}, l₃ = {solid_length}."
        ru: "Формулы 13–15: s₃ = {max_deflection}, l₃ = {solid_length}."

    - key: free_length
      when: kind == 'extension'
      value: round(free_length, 0.001)
      comment:
        en: "Formula 15а. The hooks count only if `hook_length` is stated."
        ru: "Формула 15а. Зацепы учтены, только если задан `hook_length`."

    - when: not from_coil_table
      comment:
        en: "The coil is computed; it is not a catalogue position of ГОСТ 13766–13776."
        ru: "Виток рассчитан и не является позицией таблиц ГОСТ 13766–13776."

    - when: stated(coil_position)
      comment: {en: "The coil is position {coil_position} of your table.", ru: "Виток — позиция {coil_position} вашей таблицы."}

    - when: stated(allowable_stress)
      comment:
        en: "The stated {allowable_stress} is taken as the norm of class {class}; confirm it by table 2 of ГОСТ 13764."
        ru: "Заданное значение {allowable_stress} принято за норму для класса {class}; подтвердите его по таблице 2 ГОСТ 13764."

    - when: known(speed_ratio)
      comment:
        en: "3.7: the critical speed is {critical_speed}, so vmax/vк = {speed_ratio}."
        ru: "3.7: критическая скорость {critical_speed}, vmax/vк = {speed_ratio}."

    - comment:
        en: "Formulas 17 and 4: the working length is {working_length}, and τ₃ = {max_stress}."
        ru: "Формулы 17 и 4: длина при рабочей деформации {working_length}, τ₃ = {max_stress}."

  # 3.7 and example 1 judge a tabulated coil by the norm.
  accept: {coil-clash-actual: from_coil_table}
  # Examples 1 and 2 take the coil that needs the least space.
  prefer: [index_miss, space_taken]
