# A case is the starter spec of pack.yaml with the given changes; an empty value takes a key out.
conditions:
  must_not_clash:
    when: class != 3
    otherwise: {en: The coils of a class III spring may clash, ru: У пружин III класса соударение витков допускается}
  moving:
    when: stated(max_speed) or stated(cycles) or not stated(loading) or loading != 'static'
    otherwise: {en: The load is static, ru: Нагружение статическое}
  has_initial_tension:
    when: tensioned and initial_tension > 0
    otherwise: {en: The spring has no initial tension, ru: Пружина без предварительного напряжения}
  has_tolerances:
    when: controlled
    otherwise: {en: The spec has no tolerances, ru: Допуски не заданы}

rules:
  - id: inertial-gap
    clause: "1"
    level: required
    title: {en: The inertial gap suits the kind and class, ru: Инерционный зазор соответствует виду и классу пружины}
    adjust: [max_force]
    checks:
      - {when: kind == 'extension', value: inertial_gap, min: 0.05, max: 0.10}
      - {when: kind == 'compression' and class != 3, value: inertial_gap, min: 0.05, max: 0.25}
      - {when: kind == 'compression' and class == 3 and not stranded, value: inertial_gap, min: 0.10, max: 0.40}
      - {when: kind == 'compression' and class == 3 and stranded, value: inertial_gap, min: 0.15, max: 0.40}
    cases:
      - {given: {max_force: 100, working_force: 95.01}, expect: fail}
      - {given: {max_force: 100, working_force: 95}, expect: pass}
      - {given: {max_force: 100, working_force: 75}, expect: pass}
      - {given: {max_force: 100, working_force: 74.99}, expect: fail}
      - {given: {kind: extension, max_force: 100, working_force: 95.01}, expect: fail}
      - {given: {kind: extension, max_force: 100, working_force: 95}, expect: pass}
      - {given: {kind: extension, max_force: 100, working_force: 90}, expect: pass}
      - {given: {kind: extension, max_force: 100, working_force: 89.99}, expect: fail}
      - {given: {class: 3, max_force: 100, working_force: 90.01}, expect: fail}
      - {given: {class: 3, max_force: 100, working_force: 90}, expect: pass}
      - {given: {class: 3, max_force: 100, working_force: 60}, expect: pass}
      - {given: {class: 3, max_force: 100, working_force: 59.99}, expect: fail}
      - {given: {class: 3, strands: 3, max_force: 100, working_force: 85.01}, expect: fail}
      - {given: {class: 3, strands: 3, max_force: 100, working_force: 85}, expect: pass}
      - {given: {class: 3, strands: 3, max_force: 100, working_force: 60}, expect: pass}
      - {given: {class: 3, strands: 3, max_force: 100, working_force: 59.99}, expect: fail}
      - {given: {class: ""}, expect: missing}

  - id: initial-tension
    clause: "1"
    level: required
    title: {en: The initial tension suits the greatest force, ru: Сила предварительного напряжения соответствует максимальной силе}
    applies: [has_initial_tension]
    checks:
      - when: kind == 'compression'
        verdict: fail
        message: {en: Only an extension spring has initial tension, ru: Предварительное напряжение бывает только у пружин растяжения}
      - {value: initial_tension, min: 0.1 * max_force, max: 0.25 * max_force}
      - with: [preload_force]
        value: preload_force
        min: initial_tension
        otherwise: warn
        advice: {en: The coils do not part at this preload, ru: При такой предварительной силе витки ещё не расходятся}
    cases:
      - {given: {initial_tension: 0}, expect: not_applicable}
      - {given: {initial_tension: 10}, expect: fail}
      - {given: {kind: extension, initial_tension: 0.001}, expect: fail}
      - {given: {kind: extension, initial_tension: 9.49}, expect: fail}
      - {given: {kind: extension, initial_tension: 9.5}, expect: pass}
      - {given: {kind: extension, initial_tension: 23.75, preload_force: 23.75}, expect: pass}
      - {given: {kind: extension, initial_tension: 21}, expect: warn}
      - {given: {kind: extension, initial_tension: 23.76}, expect: fail}

  - id: index-range
    clause: "1"
    level: recommended
    title: {en: The spring index is in the recommended range, ru: Индекс пружины в рекомендуемых пределах}
    value: index
    min: 4
    max: 12
    resolution: 0.1
    cases:
      - {given: {wire_diameter: 1, outer_diameter: 4.94}, expect: warn}
      - {given: {wire_diameter: 1, outer_diameter: 4.95}, expect: pass}
      - {given: {wire_diameter: 1, outer_diameter: 13.04}, expect: pass}
      - {given: {wire_diameter: 1, outer_diameter: 13.05}, expect: warn}

  - id: stranded-spring
    clause: "1"
    level: required
    title: {en: The standard covers this stranded spring, ru: Стандарт распространяется на эту трёхжильную пружину}
    not_applicable: {en: The spring is of a single wire, ru: Пружина одножильная}
    checks:
      - with: [cable_diameter]
        when: not stranded
        verdict: fail
        message: {en: "A cable diameter is stated without “strands: 3”", ru: "Задан диаметр троса, но не указано «strands: 3»"}
      - when: stranded
        require: kind == 'compression' and class == 3
        otherwise: review
        message:
          en: The standard has figures for three-strand springs only as class III compression springs
          ru: Стандарт описывает трёхжильные пружины только как пружины сжатия III класса
      - {when: stranded, value: cable_diameter, above: 2 * wire_diameter}
    cases:
      - {given: {strands: 1}, expect: not_applicable}
      - {given: {cable_diameter: 3.1}, expect: fail}
      - {given: {strands: 3, cable_diameter: 3.1, class: 3}, expect: pass}
      - {given: {strands: 3, cable_diameter: 2.801, class: 3}, expect: pass}
      - {given: {strands: 3, cable_diameter: 2.8, class: 3}, expect: fail}
      - {given: {strands: 3, class: 3}, expect: missing}
      - {given: {strands: 3, cable_diameter: 3.1}, expect: review}

  - id: geometry-agrees
    clause: "1"
    cases:
      - {given: {mean_diameter: 10.1, solid_length: 27.3}, expect: pass}
      - {given: {mean_diameter: 10.2}, expect: fail}
      # Table 2 has no figure under an index of 3.8.
      - {given: {strands: 3, cable_diameter: 3, outer_diameter: 14.249, solid_length: 65}, expect: review}
      - {given: {strands: 3, cable_diameter: 3, outer_diameter: 14.25, solid_length: 65}, expect: pass}
      - {given: {strands: 3, cable_diameter: 3.1, outer_diameter: 17, mean_diameter: 13.9}, expect: pass}

  - id: forces-agree
    clause: "1"
    cases:
      - {expect: pass}
      - {given: {active_coils: 25}, expect: fail}
      # With 1.9777 N/mm, 20 N of initial tension leaves 30.3 mm of the 40.5.
      - {given: {kind: extension, initial_tension: 20, working_deflection: 30.3}, expect: pass}
      - {given: {kind: extension, initial_tension: 20, working_deflection: 40.5}, expect: fail}

  - id: spring-possible
    clause: "1"
    cases:
      - {expect: pass}
      - {given: {outer_diameter: 2.8}, expect: fail}

  - id: end-form
    clause: "2"
    level: required
    title: {en: The end coils suit the class, ru: Форма опорных витков соответствует классу}
    applies: [compression]
    checks:
      - when: not stated(end_form)
        verdict: manual
        message:
          en: Check the end coils against figures 3–4 (classes I and II) or 5–7 (class III), or state “end_form”
          ru: Сверьте опорные витки с черт. 3–4 (I и II классы) или 5–7 (III класс) либо задайте «end_form»
      - when: class != 3 or support_coils > 2
        require: end_form in [3, 4]
        message:
          en: Classes I and II, and springs with more than one coil closed at an end, take the ends of figures 3 and 4
          ru: Для I и II классов и при поджатии более одного витка с конца нужна форма по черт. 3 или 4
      - when: class == 3 and support_coils <= 2
        require: if stranded then end_form == 7 else end_form in [5, 6]
        message:
          en: Class III takes the ends of figures 5 and 6, or of figure 7 if it is stranded
          ru: Для III класса нужна форма по черт. 5 или 6, а для трёхжильной пружины — по черт. 7
      - with: [end_form, ground_coils]
        when: end_form != 7
        require: (end_form == 3) == (ground_coils == 0)
        message:
          en: "The ends of {end_form} do not fit {ground_coils} ground coils"
          ru: "Форме витков по {end_form} не отвечает n₃ = {ground_coils}"
    cases:
      - {expect: manual}
      - {given: {end_form: 3, ground_coils: 0}, expect: pass}
      - {given: {end_form: 3}, expect: fail}
      - {given: {end_form: 4, ground_coils: 0}, expect: fail}
      - {given: {end_form: 4}, expect: pass}
      - {given: {end_form: 5}, expect: fail}
      - {given: {class: 3, end_form: 5, total_coils: 20.5}, expect: pass}
      - {given: {class: 3, end_form: 4, total_coils: 20.5}, expect: fail}
      - {given: {class: 3, end_form: 6}, expect: pass}
      - {given: {class: 3, end_form: 7}, expect: fail}
      - {given: {class: 3, end_form: 7, strands: 3, ground_coils: 0}, expect: pass}
      - {given: {class: 3, end_form: 4, total_coils: 20.501}, expect: pass}
      - {given: {class: 3, end_form: 5, total_coils: 20.501}, expect: fail}

  - id: endurance
    clause: "3.2"
    level: required
    title: {en: The class gives the required cycles, ru: Класс обеспечивает требуемую выносливость}
    notes: [norms]
    checks:
      - with: [cycles]
        when: class == 1
        value: cycles
        max: 1e7
        otherwise: review
        advice: {en: See what ГОСТ 13764 promises for class I, ru: Уточните выносливость I класса по ГОСТ 13764}
      - with: [cycles]
        when: class == 2
        value: cycles
        max: 1e5
        otherwise: warn
        advice: {en: "Provide spare springs, as example 1 does", ru: "Предусмотрите запасные пружины, как в примере 1"}
      - with: [cycles]
        when: class == 3
        verdict: review
        message:
          en: The endurance of class III is in ГОСТ 13764, not in this standard
          ru: Выносливость III класса задана в ГОСТ 13764, а не в этом стандарте
    cases:
      - {expect: not_applicable}
      - {given: {cycles: 100000}, expect: pass}
      - {given: {cycles: 100001}, expect: warn}
      - {given: {class: 1, cycles: 10000000}, expect: pass}
      - {given: {class: 1, cycles: 10000001}, expect: review}
      - {given: {class: 3, cycles: 1000}, expect: review}

  - id: catalogue-coil
    clause: "3.5"
    level: manual
    title:
      en: The coil and its grade are a position of ГОСТ 13764 and ГОСТ 13766–13776
      ru: Виток и его разряд соответствуют позиции ГОСТ 13764 и ГОСТ 13766–13776

  - id: coil-clash
    clause: "3.7"
    level: required
    title: {en: The coils do not clash, ru: Соударения витков нет}
    applies: [compression, must_not_clash, moving]
    value: speed_ratio
    below: 1
    advice: {en: Move to the next class or change the duty, ru: Перейдите к следующему классу или измените исходные условия}
    cases:
      # 1150 · (1 − 80/95) / 35.44 = 5.1235 m/s
      - {given: {max_speed: 5.123}, expect: pass}
      - {given: {max_speed: 5.124}, expect: fail}
      - {given: {class: 1, tensile_strength: 2100, wire_diameter: 1.8, outer_diameter: 12, max_force: 106}, expect: fail}
      - {given: {max_speed: ""}, expect: missing}
      - {given: {max_speed: "", loading: static}, expect: not_applicable}
      - {given: {max_speed: "", loading: static, cycles: 100000}, expect: missing}
      - {given: {max_speed: 10, class: 3}, expect: not_applicable}

  - id: coil-clash-actual
    clause: "3.7"
    level: recommended
    title: {en: The coils do not clash at the actual stress either, ru: Соударения витков нет и при фактическом напряжении}
    applies: [compression, must_not_clash, moving]
    notes: [critical-speed]
    value: max_speed
    below: actual_critical_speed
    cases:
      # 1074.2 · (1 − 80/95) / 35.44 = 4.786 m/s
      - {given: {max_speed: 4.78}, expect: pass}
      - {given: {max_speed: 4.79}, expect: warn}

  - id: force-by-length
    clause: "3.7"
    level: recommended
    title:
      en: The stress and the speed hold at the force that the lengths give
      ru: Напряжение и скорость допустимы и при силе, которую дают длины
    applies: [compression]
    checks:
      - with: [max_force, free_length]
        value: force_by_length
        max: 1.1 * stress_norm * max_force / max_stress
        advice: &align {en: Bring the greatest force and the free length into line, ru: Согласуйте максимальную силу и свободную длину}
      # A small error in F₃ is a large one in δ, which sets the critical speed.
      - with: [max_force, free_length, max_speed]
        when: class != 3
        value: max_speed
        below: critical_speed * (1 - working_force / force_by_length) / inertial_gap
        advice: *align
    cases:
      # 1265 MPa is reached at 111.92 N, or 83.895 mm; 74.8 mm gives 93.93 N and 4.812 m/s.
      - {given: {free_length: 83.8}, expect: pass}
      - {given: {free_length: 84}, expect: warn}
      - {given: {max_speed: 4.8}, expect: pass}
      - {given: {max_speed: 4.82}, expect: warn}
      - {given: {max_speed: 10, class: 3}, expect: pass}

  - id: max-stress
    clause: "3.8"
    level: required
    title: {en: The greatest stress is within 10 % of its norm, ru: Максимальное напряжение совпадает с нормой в пределах 10 %}
    notes: [under-the-norm]
    checks:
      - {value: max_stress, max: 1.1 * stress_norm, resolution: 1}
      - value: max_stress
        min: 0.9 * stress_norm
        resolution: 1
        otherwise: warn
        advice: {en: "It is safe, but the wire is underused", ru: "Это безопасно, но прочность проволоки недоиспользована"}
      - with: [allowable_stress, tensile_strength]
        value: allowable_stress
        max: strength_norm
        resolution: 1
        otherwise: review
        advice:
          en: Confirm the stated norm by table 2 of ГОСТ 13764; for a hardened steel, leave out “tensile_strength”
          ru: Подтвердите заданную норму по таблице 2 ГОСТ 13764; для закаливаемой стали не задавайте «tensile_strength»
    cases:
      # τ₃ is 1074 MPa.
      - {expect: pass}
      - {given: {tensile_strength: ""}, expect: missing}
      - {given: {tensile_strength: "", allowable_stress: 976.4}, expect: pass}
      - {given: {tensile_strength: "", allowable_stress: 976.3}, expect: fail}
      - {given: {tensile_strength: "", allowable_stress: 1193.3}, expect: pass}
      - {given: {tensile_strength: "", allowable_stress: 1193.4}, expect: warn}
      - {given: {allowable_stress: 1150.4}, expect: pass}
      - {given: {allowable_stress: 1151}, expect: review}
      - {given: {class: 1, tensile_strength: 3255}, expect: pass}
      - {given: {class: 1, tensile_strength: 3254}, expect: fail}
      - {given: {class: 3, tensile_strength: 1628}, expect: pass}
      - {given: {class: 3, tensile_strength: 1627}, expect: fail}

  - id: tolerances
    clause: "1"
    level: manual
    applies: [has_tolerances]
    title:
      en: The drawing's tolerances suit its technical conditions; this standard sets none
      ru: Допуски чертежа соответствуют техническим условиям; этот стандарт их не нормирует
    cases:
      - {expect: not_applicable}
      - {given: {outer_diameter: 11.5 ±3}, expect: manual}
