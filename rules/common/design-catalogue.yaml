# How the annexes of ОСТ 1 14001-81 and ОСТ 1 14002-81 select a spring: a size from table 1, then its length.
design:
  needs:
    - keys: [working_force, size]
    - keys: [free_length, working_deflection, active_coils, stroke, stiffness]
    - keys: [preload_force, free_length, working_deflection, active_coils, stiffness]
      when: stated(stroke)

  fields:
    asked_working_deflection: {like: working_deflection}

  quantities:
    aimed_force: {like: working_force, value: if stated(asked_working_force) then asked_working_force else rated_force}
    aimed_stiffness:
      formulas:
        - {with: [asked_working_deflection], value: aimed_force / asked_working_deflection}
        - {with: [preload_force, stroke], value: (aimed_force - preload_force) / stroke}
        - {with: [stiffness], value: stiffness}
    aimed_coils:
      like: active_coils
      value: max(rated_force / coil_deflection / aimed_stiffness, 1)
    hooks_length: {like: free_length, value: shortest_length - wire_diameter}
    utilisation: {value: 100 * working_force / rated_force}

  rules:
    - id: asked-stiffness
      clause: ТЗ
      level: required
      title: {en: The force and the deflection are as asked, ru: Сила и деформация отвечают требованиям}
      checks:
        - {when: known(aimed_stiffness), value: rate, equals: aimed_stiffness, within: elastic_allowance * aimed_stiffness}
        - {when: known(aimed_stiffness), value: rate, equals: aimed_stiffness, within: stiffness_leeway, otherwise: warn}

  steps:
    - key: size
      try: [{rows: sizes}]
      take: every
      rules: [size-exists, temperature, asked-diameter, catalogue-row, asked-index]
      comment:
        en: "Table 1: {rated_force} with {wire_diameter} wire, {outer_diameter} across, {coil_deflection} a coil."
        ru: "Таблица 1: сила {rated_force}, проволока {wire_diameter}, наружный диаметр {outer_diameter}, деформация витка {coil_deflection}."

    - key: free_length
      try:
        - free_length  # known if the coils are stated
        - hooks_length + wire_diameter * round(aimed_coils, 0.5)
        - hooks_length + wire_diameter * round_up(aimed_coils, 0.5)
      rules: [coil-count]
      comment:
        en: "Annex: the length of {active_coils} coils with their hooks; half coils keep the hooks as drawn."
        ru: "Приложение: высота с зацепами при n = {active_coils}; число витков кратно 0,5, чтобы зацепы встали по чертежу."

    - key: precision_group
      try: [1, 2, 3]
      take: first
      rules: [force-tolerance, diameter-tolerance]
      comment:
        en: "Chosen: the finest class that admits the stated tolerances. Table 2 allows the force {class_deviation_lower} to {class_deviation_upper}."
        ru: "Выбран самый точный класс, допускающий заданные отклонения. По таблице 2 отклонение силы — от {class_deviation_lower} до {class_deviation_upper}."

    # A size's drawing carries its tabulated force, so a much lighter duty is stated by its deflection.
    - key: working_force
      when: not toleranced(working_force) and working_force < rated_force
      withdraw: yes
      rules: [working-force]
      comment:
        en: "The drawing of this size carries {rated_force}, so this lighter force is stated through `working_deflection`."
        ru: "На чертеже этого типоразмера указывают {rated_force}, поэтому меньшая сила задана через `working_deflection`."

    - key: working_deflection
      when: stated(asked_working_force) and not stated(working_force)
      value: round(asked_working_force / rate, 0.001)
      rules: [asked-stiffness]
      comment:
        en: "The deflection at which the spring gives {working_force}."
        ru: "Деформация, при которой пружина даёт {working_force}."

    - key: version
      value: 1
      comment:
        en: "Chosen, as the requirements leave it open: hooks at 90°. Version 2 has them in one plane."
        ru: "В требованиях не задано; выбраны зацепы под углом 90°. У исполнения 2 они в одной плоскости."

    - key: winding
      value: "'right'"
      comment: {en: "Chosen, as the requirements leave it open.", ru: "В требованиях не задано; выбрана правая навивка."}

    - key: coating
      value: "'cadmium'"
      rules: [coating]
      comment:
        en: "Chosen, as the requirements leave it open: clause 6 allows it on every wire."
        ru: "В требованиях не задано; выбрано кадмирование: пункт 6 допускает его для любой проволоки."

    - key: designation
      source: designation
      comment: {en: Clause 12., ru: Пункт 12.}

    - comment:
        en: "Active coils: {active_coils}. The tabulated {rated_force} is reached at {rated_deflection}. Developed length {developed_length}, mass {mass}."
        ru: "Число рабочих витков n = {active_coils}. Сила по таблице {rated_force} достигается при деформации {rated_deflection}. Длина развёрнутой пружины {developed_length}, масса {mass}."

    - comment:
        en: "This size works from {rated_temperature_min} to {rated_temperature_max}."
        ru: "Этот типоразмер работает от {rated_temperature_min} до {rated_temperature_max}."

  # The examples take the nearest tabulated force that is enough.
  prefer: [rated_force, mass]
