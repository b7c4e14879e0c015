# Sections 1 and 3: scope, classes, precision groups and the parameters of table 2.
# A case is the starter spec of pack.yaml with the given changes; an empty value takes a key out.
conditions:
  cyclic:
    when: loading != 'static'
    otherwise: {en: The load is static, ru: Нагружение статическое}

rules:
  - id: scope
    clause: "1"
    level: required
    title: {en: The standard covers this spring, ru: Стандарт распространяется на эту пружину}
    brief: yes
    checks:
      - {value: temperature_min, max: temperature_max}
      - with: [strands]
        require: strands == 1
        message: {en: The standard has no stranded springs, ru: Многожильных пружин в стандарте нет}
      - with: [initial_tension]
        when: initial_tension > 0
        verdict: review
        message:
          en: The standard's formulas have no initial tension, so its deflections do not hold for this spring
          ru: В формулах стандарта нет предварительного напряжения, поэтому деформации для этой пружины по ним неверны
    cases:
      - {given: {temperature_min: 500, strands: 1, initial_tension: 0}, expect: pass}
      - {given: {temperature_min: 501}, expect: fail}
      - {given: {strands: 3}, expect: fail}
      - {given: {initial_tension: 0.001}, expect: review}

  - id: spring-class
    clause: "3.1"
    level: required
    title: {en: Table 1 has this class, ru: Класс пружины есть в таблице 1}
    require: class in [1, 2]
    message: {en: The standard has only classes I and II, ru: В стандарте есть только I и II классы}
    cases:
      - {given: {class: 1}, expect: pass}
      - {given: {class: 2}, expect: pass}
      - {given: {class: 3}, expect: fail}

  - id: class-loading
    clause: "3.1"
    level: recommended
    title: {en: The class suits the loading, ru: Класс соответствует виду нагружения}
    checks:
      - require: class != 1 or loading != 'static'
        message:
          en: Class I is for cyclic loading; a static spring belongs to class II
          ru: I класс предназначен для циклического нагружения; статическая пружина относится ко II классу
      - when: stated(cycles) or stated(max_speed)
        require: loading != 'static'
        message:
          en: Cycles or a speed are stated, but the load is static, so coil clash is not checked
          ru: Заданы циклы или скорость, но нагружение статическое, поэтому соударение витков не проверено
    cases:
      - {expect: pass}
      - {given: {class: 1, loading: cyclic}, expect: pass}
      - {given: {class: 1}, expect: warn}
      - {given: {max_speed: 50}, expect: warn}

  - id: endurance
    clause: "3.1"
    level: required
    title: {en: The class gives the required cycles, ru: Класс обеспечивает требуемую выносливость}
    notes: [endurance]
    not_applicable: {en: The load is static, ru: Нагружение статическое}
    checks:
      - when: (stated(cycles) or loading != 'static') and class != 1
        value: cycles
        max: 1000
        advice: {en: Choose class I, ru: Назначьте I класс}
      - when: (stated(cycles) or loading != 'static') and class == 1
        value: cycles
        max: 100000
        otherwise: review
        advice: {en: Prove the endurance by table А.3 or by test, ru: Подтвердите выносливость по таблице А.3 или испытаниями}
    cases:
      - {expect: not_applicable}
      - {given: {loading: cyclic}, expect: missing}
      - {given: {loading: cyclic, cycles: 1000}, expect: pass}
      - {given: {loading: cyclic, cycles: 1001}, expect: fail}
      - {given: {loading: cyclic, class: 1, cycles: 100000}, expect: pass}
      - {given: {loading: cyclic, class: 1, cycles: 100001}, expect: review}

  - id: coil-clash
    clause: "3.3"
    level: required
    title: {en: The coils do not clash, ru: Соударения витков нет}
    applies: [cyclic, compression]
    value: speed_ratio
    below: 1
    cases:
      - {expect: not_applicable}
      - {given: {loading: cyclic, kind: extension}, expect: not_applicable}
      - {given: {loading: ""}, expect: missing}
      - {given: {loading: cyclic}, expect: missing}
      # 227.49 · (1 − 100/120) / 33.395 = 1.1353 m/s
      - {given: {loading: cyclic, max_speed: 1.135}, expect: pass}
      - {given: {loading: cyclic, max_speed: 1.136}, expect: fail}

  - id: coil-clash-by-length
    clause: "3.3"
    level: recommended
    title: {en: The coils do not clash at the force that the lengths give, ru: "Соударения витков нет и при силе, которую дают длины"}
    applies: [cyclic, compression]
    # A small error in F₃ is a large one in F₃ − F₂, which sets the critical speed.
    with: [max_force, free_length]
    value: max_speed
    below: critical_speed * (force_by_length - working_force) / (max_force - working_force)
    advice: {en: Bring the greatest force and the free length into line, ru: Согласуйте максимальную силу и свободную длину}
    cases:
      # 26.15 mm gives 112.76 N, and 0.7245 m/s.
      - {given: {loading: cyclic, free_length: 26.15, max_speed: 0.724}, expect: pass}
      - {given: {loading: cyclic, free_length: 26.15, max_speed: 0.725}, expect: warn}

  - id: force-tolerance
    clause: "3.4"
    level: required
    title: {en: Forces and deflections are toleranced within the group, ru: Отклонения сил и деформаций соответствуют группе точности}
    each: [working_force, preload_force, max_force, working_deflection]
    when: toleranced($)
    value: percent($)
    max: if precision_group == 1 then 5 else if precision_group == 2 then 10 else 20
    not_applicable: {en: The drawing does not control forces or deflections, ru: Силы и деформации не контролируются}
    cases:
      - {given: {working_force: 100}, expect: not_applicable}
      - {given: {precision_group: 1, working_force: 100 ±5}, expect: pass}
      - {given: {precision_group: 1, working_force: 100 ±5.01}, expect: fail}
      - {expect: pass}
      - {given: {working_force: 100 -10.01}, expect: fail}
      - {given: {max_force: 120 ±11%}, expect: fail}
      - {given: {working_deflection: 6 ±0.7}, expect: fail}
      - {given: {precision_group: 3, working_force: 100 ±20%}, expect: pass}
      - {given: {precision_group: 3, working_force: 100 +20.01}, expect: fail}

  - id: group-1-wire
    clause: "3.4"
    level: required
    title: {en: The wire is thick enough for group 1, ru: Диаметр проволоки достаточен для первой группы точности}
    when: precision_group == 1
    value: wire_diameter
    min: 1.6
    not_applicable: {en: The spring is not of group 1, ru: Пружина не первой группы точности}
    cases:
      - {given: {wire_diameter: 1}, expect: not_applicable}
      - {given: {precision_group: 1, wire_diameter: 1.6}, expect: pass}
      - {given: {precision_group: 1, wire_diameter: 1.599}, expect: fail}

  - id: max-force-ratio
    clause: "3.9"
    level: required
    title: {en: The greatest force suits the working force, ru: Максимальная сила соответствует рабочей}
    when: kind == 'compression' or stated(max_force) or stated(max_deflection) or stated(solid_length)
    value: force_ratio
    min: 1.05
    max: 1.25
    not_applicable:
      en: "No greatest force is stated, so clause 6.8 sets it at {max_force}"
      ru: "Максимальная сила не задана; по пункту 6.8 она равна {max_force}"
    cases:
      - {given: {max_force: 104.99}, expect: fail}
      - {given: {max_force: 105}, expect: pass}
      - {given: {max_force: 125}, expect: pass}
      - {given: {max_force: 125.01}, expect: fail}
      - {given: {max_force: "", free_length: 27}, expect: fail}
      - {given: {max_force: "", free_length: ""}, expect: missing}
      - {given: {max_force: "", kind: extension}, expect: not_applicable}

  - id: support-coils
    clause: "3.9"
    level: required
    title: {en: The number of support coils is allowed, ru: Число опорных витков допустимо}
    applies: [compression]
    adjust: [total_coils]
    value: support_coils
    min: 0
    max: 2
    cases:
      - {given: {total_coils: 4.999}, expect: fail}
      - {given: {total_coils: 5}, expect: pass}
      - {given: {total_coils: 7}, expect: pass}
      - {given: {total_coils: 7.001}, expect: fail}
      - {given: {total_coils: ""}, expect: missing}

  - id: designation-agrees
    clause: "3.9"
    cases:
      - {expect: not_applicable}
      - {given: {designation: Пружина сжатия 2-2-3 ХН77ТЮР ТУ 3-825-80 ГОСТ Р 50753-95}, expect: pass}
      - {given: {designation: Пружина сжатия 1-2-3 ХН77ТЮР ТУ 3-825-80 ГОСТ Р 50753-95}, expect: fail}
      - {given: {designation: Пружина растяжения 2-2-3 ХН77ТЮР ТУ 3-825-80 ГОСТ Р 50753-95}, expect: fail}
      - {given: {designation: "Пружина сжатия 2-2-3,5 ХН77ТЮР ТУ 3-825-80 ГОСТ Р 50753-95"}, expect: fail}

  - id: geometry-agrees
    clause: "3.9"
    cases:
      - {expect: not_applicable}
      - {given: {mean_diameter: 20.1, inner_diameter: 17.1, support_coils: 2, solid_length: 19.5}, expect: pass}
      - {given: {mean_diameter: 20, outer_diameter: 23.2}, expect: pass}
      - {given: {mean_diameter: 20, outer_diameter: 23.201}, expect: fail}
      - {given: {mean_diameter: 20.1, outer_diameter: 23.4}, expect: fail}
      - {given: {inner_diameter: 17.2}, expect: fail}
      - {given: {outer_diameter: "", mean_diameter: 20.1, inner_diameter: 17.2}, expect: fail}
      - {given: {support_coils: 1.5}, expect: fail}
      - {given: {solid_length: 19.6}, expect: fail}
      - {given: {max_deflection: 7.1}, expect: pass}
      - {given: {max_deflection: 7.3}, expect: fail}
      - {given: {max_deflection: 7.3, solid_length: 19.5}, expect: fail}
      - {given: {working_deflection: 5.9, working_length: 20.7}, expect: pass}
      - {given: {working_deflection: 5.9, working_length: 20.9}, expect: fail}
      - {given: {preload_length: 24.7, working_length: 20.7, stroke: 4.0}, expect: pass}
      - {given: {preload_length: 24.7, working_length: 20.7, stroke: 4.1}, expect: fail}
      - {given: {kind: extension, hook_length: 17, free_length: 58.0}, expect: pass}
      - {given: {kind: extension, hook_length: 17, free_length: 58.1}, expect: fail}

  - id: forces-agree
    clause: "3.9"
    # The stiffness is 16.957 N/mm, so s₂ = 5.897 mm and s₃′ = 1.415 mm.
    cases:
      - {expect: pass}
      - {given: {free_length: 27.28}, expect: pass}
      - {given: {free_length: 27.29}, expect: fail}
      - {given: {free_length: 27.28, working_force: 100}, expect: pass}
      - {given: {free_length: 27.29, working_force: 100}, expect: fail}
      - {given: {free_length: 27, working_force: 100 ±5%}, expect: fail}
      - {given: {ground_coils: ""}, expect: missing}
      - {given: {stiffness: 18.6}, expect: pass}
      - {given: {stiffness: 15.3, max_force: "", free_length: 27.5, working_deflection: 7.18}, expect: fail}
      - {given: {stiffness: 18.7, free_length: ""}, expect: fail}
      - {given: {working_deflection: 6}, expect: pass}
      - {given: {working_deflection: 6.5}, expect: fail}
      - {given: {preload_force: 50, stroke: 3}, expect: pass}
      - {given: {preload_force: 50, stroke: 3.3}, expect: fail}
      - {given: {stroke: 6.48}, expect: pass}
      - {given: {stroke: 6.49}, expect: fail}
      - {given: {working_length: 20.2}, expect: pass}
      - {given: {working_length: 20.1}, expect: fail}
      - {given: {preload_force: 50, preload_length: 23.7}, expect: pass}
      - {given: {preload_force: 50, preload_length: 23.2}, expect: fail}
      - {given: {pitch: 4.5}, expect: pass}
      - {given: {pitch: 4.6}, expect: fail}

  - id: spring-possible
    clause: "3.9"
    cases:
      - {expect: pass}
      - {given: {outer_diameter: 6}, expect: fail}
      - {given: {outer_diameter: 6.001, free_length: ""}, expect: pass}
      - {given: {total_coils: 4.9}, expect: fail}
      - {given: {active_coils: "", support_coils: 7, free_length: ""}, expect: fail}
      - {given: {active_coils: "", support_coils: 6.999, free_length: ""}, expect: pass}
      - {given: {total_coils: 6, ground_coils: 2}, expect: pass}
      - {given: {total_coils: 6, ground_coils: 2.001}, expect: fail}
      - {given: {preload_force: 100}, expect: fail}
      - {given: {free_length: 25.4}, expect: pass}
      - {given: {free_length: 25.39}, expect: fail}
      - {given: {kind: extension, free_length: 24.0}, expect: pass}
      - {given: {kind: extension, free_length: 23.9}, expect: fail}
      # 105 N closes the coils at 6.192 mm.
      - {given: {free_length: "", max_force: 105, working_deflection: 6.19}, expect: pass}
      - {given: {free_length: "", max_force: 105, working_deflection: 6.2}, expect: fail}
      - {given: {free_length: "", working_length: 19.5}, expect: fail}
      - {given: {kind: extension, free_length: 60, solid_length: 67, working_length: 66.9}, expect: pass}
      - {given: {kind: extension, free_length: 60, solid_length: 67, working_length: 67}, expect: fail}
      - {given: {preload_length: 20.5, working_length: 21.2}, expect: fail}
      - {given: {outer_diameter: 23.1 +1.2, free_length: 26.6 -1}, expect: pass}
      - {given: {outer_diameter: 23.1 +1.2 +0.001}, expect: review}
      - {given: {free_length: 26.6 -0.001 -1}, expect: review}
