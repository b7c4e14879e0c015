# What the methods of the two standards that calculate a spring share: where to look for the coil's diameter,
# and how true the rounded spring must stay. The bounds only limit the search; the rules judge what it finds.
design:
  quantities:
    aimed_stiffness: {value: stated_stiffness}
    diameter_asked:
      label: {en: A diameter is asked for, ru: Диаметр задан}
      type: flag
      value: stated(asked_outer_diameter) or stated(asked_mean_diameter) or stated(asked_inner_diameter)
    # With neither a diameter nor an index asked for, aim at the index of annex Г of ГОСТ Р 50753.
    index_miss:
      label: {en: Distance from the usual index, ru: Отклонение от обычного индекса}
      value: if diameter_asked or stated(asked_index) then 0 else round(abs(index - 7), 1)

    # Outer diameters
    diameter_grain: {like: outer_diameter, value: if wire_diameter < 0.5 then 0.01 else 0.1}
    least_asked:
      like: outer_diameter
      formulas:
        - {with: [asked_outer_diameter], value: lowest(asked_outer_diameter)}
        - {with: [asked_mean_diameter], value: lowest(asked_mean_diameter) + coil_thickness}
        - {with: [asked_inner_diameter], value: lowest(asked_inner_diameter) + 2 * coil_thickness}
        - {value: 0}
    greatest_asked:
      like: outer_diameter
      formulas:
        - {with: [asked_outer_diameter], value: highest(asked_outer_diameter)}
        - {with: [asked_mean_diameter], value: highest(asked_mean_diameter) + coil_thickness}
        - {with: [asked_inner_diameter], value: highest(asked_inner_diameter) + 2 * coil_thickness}
        - {value: 1e6}
    narrowest_by_index:
      like: outer_diameter
      value: >-
        round_up(coil_thickness * (1 + (if stated(asked_index) then lowest(asked_index) - index_leeway else 3.5)),
        diameter_grain)
    widest_by_index:
      like: outer_diameter
      value: coil_thickness * (1 + (if stated(asked_index) then highest(asked_index) else 13))
    widest_by_stress: {like: outer_diameter}
    narrowest_tried: {like: outer_diameter, value: "min(max(narrowest_by_index, least_asked), greatest_asked)"}
    widest_tried:
      like: outer_diameter
      value: max(min(round_down(min(widest_by_index, widest_by_stress), diameter_grain), greatest_asked), narrowest_tried)
    diameter_step: {like: outer_diameter, value: "max(round(widest_tried / 50, diameter_grain), diameter_grain)"}

    force_grain: {like: working_force, value: if working_force < 10 then 0.01 else if working_force < 100 then 0.1 else 1}
    coils_follow:
      label: {en: The active coils follow from the total, ru: Рабочие витки следуют из полного числа}
      type: flag
      value: stated(total_coils) and (stated(support_coils) or kind == 'extension')

  rules:
    - id: asked-stiffness
      clause: ТЗ
      level: required
      title: {en: The force and the deflection are as asked, ru: Сила и деформация отвечают требованиям}
      checks:
        - {when: known(aimed_stiffness), value: geometric_stiffness, equals: aimed_stiffness, within: elastic_allowance * aimed_stiffness}
        - {when: known(aimed_stiffness), value: geometric_stiffness, equals: aimed_stiffness, within: stiffness_leeway, otherwise: warn}

    - id: enough-coils
      clause: ТЗ
      level: required
      title: {en: The spring has enough coils to follow the formulas, ru: Витков достаточно для расчёта по формулам}
      checks:
        - {value: active_coils, min: 1}
        - value: active_coils
          min: 3
          otherwise: warn
          advice: {en: "With so few coils, prove the force on a sample", ru: При таком малом числе витков проверьте силу на образце}

    # `check` lets these differ by the force tolerance, which a new design has no reason to use up.
    - id: true-lengths
      clause: ТЗ
      level: recommended
      title: {en: The loaded lengths are as asked, ru: Длины под нагрузкой отвечают требованиям}
      each: [working_length, preload_length]
      with: [$]
      value: $
      equals: derived($)
      within: 0.25 * elastic_allowance * working_deflection

    - id: true-max-force
      clause: ТЗ
      level: recommended
      title: {en: The coils touch at the greatest force, ru: Витки смыкаются при максимальной силе}
      with: [max_force, free_length]
      when: kind == 'compression'
      value: max_force
      equals: derived(max_force)
      within: 0.01 * max_force
