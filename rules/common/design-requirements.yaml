# What the sizing methods of all four standards share: the asked diameter, index and stiffness.
# The figures here are the method's own preferences. Every limit of a standard stays in its rule.
design:
  ranges: [outer_diameter, mean_diameter, inner_diameter, index]

  fields:
    asked_outer_diameter: {like: outer_diameter}
    asked_mean_diameter: {like: mean_diameter}
    asked_inner_diameter: {like: inner_diameter}
    asked_index: {label: {en: Spring index, ru: Индекс пружины}, symbol: i, symbols: [i], aliases: [индекс]}
    asked_working_force: {like: working_force}

  quantities:
    # Annex Г of ГОСТ Р 50753 lowers the index to suit the nearest wire, so a lone figure is an aim.
    index_leeway:
      label: {en: Leeway of the asked index, ru: Допустимый уход от заданного индекса}
      value: if toleranced(asked_index) then 0 else 0.05 * asked_index
    aimed_stiffness:
      like: stiffness
      label: {en: Required stiffness, ru: Требуемая жёсткость}
    stiffness_leeway:
      like: stiffness
      # The rest of the force tolerance is left to manufacture.
      value: 0.25 * elastic_allowance * aimed_stiffness
    fitted_length:
      like: free_length
      value: if known(free_length) then free_length else (active_coils + 1) * wire_diameter
    utilisation:
      label: {en: Share of the allowed load used, ru: Использованная доля допускаемой нагрузки}
      unit: percent

  rules:
    - id: asked-diameter
      clause: ТЗ
      level: required
      title: {en: The diameter is as asked, ru: Диаметр отвечает требованиям}
      each: [outer_diameter, mean_diameter, inner_diameter]
      when: stated(asked_$)
      value: $
      min: lowest(asked_$)
      max: highest(asked_$)

    - id: asked-index
      clause: ТЗ
      level: required
      title: {en: The index is as asked, ru: Индекс отвечает требованиям}
      with: [asked_index]
      value: index
      min: lowest(asked_index) - index_leeway
      max: highest(asked_index) + index_leeway

  measures: {mass: mass, length: fitted_length, margin: utilisation}
