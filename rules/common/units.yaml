# The unit that each kind of value is kept in, and the spellings that convert to it.
# Spellings match in any letter case, with Latin look-alikes and without spaces.
units:
  mm:
    label: {en: mm, ru: мм}
    factors: {mm: 1, мм: 1, cm: 10, см: 10, m: 1000, м: 1000}
  mm3:
    label: {en: mm³, ru: мм³}
    factors: {mm3: 1, мм3: 1}
  um:
    label: {en: µm, ru: мкм}
    factors: {um: 1, µm: 1, мкм: 1}
  N:
    label: {en: N, ru: Н}
    factors: {N: 1, Н: 1, kN: 1000, кН: 1000, daN: 10, даН: 10, kgf: 9.80665, кгс: 9.80665}
  N/mm:
    label: {en: N/mm, ru: Н/мм}
    factors: {N/mm: 1, Н/мм: 1, N/m: 0.001, Н/м: 0.001, kN/m: 1, кН/м: 1, kgf/mm: 9.80665, кгс/мм: 9.80665}
  MPa:
    label: {en: MPa, ru: МПа}
    factors: {MPa: 1, МПа: 1, GPa: 1000, ГПа: 1000, N/mm2: 1, Н/мм2: 1, kgf/mm2: 9.80665, кгс/мм2: 9.80665}
  Pa:
    label: {en: Pa, ru: Па}
    factors: {Pa: 1, Па: 1}
  mJ:
    label: {en: mJ, ru: мДж}
    factors: {mJ: 1, мДж: 1}
  C:
    label: {en: °C, ru: °C}
    factors: {°C: 1, ºC: 1, ℃: 1, C: 1, °: 1, град: 1}
  h:
    label: {en: h, ru: ч}
    factors: {h: 1, hours: 1, ч: 1, час: 1, часа: 1, часов: 1}
  min:
    label: {en: min, ru: мин}
    factors: {min: 1, minutes: 1, мин: 1, минут: 1, h: 60, ч: 60}
  m/s:
    label: {en: m/s, ru: м/с}
    factors: {m/s: 1, м/с: 1, mm/s: 0.001, мм/с: 0.001}
  g:
    label: {en: g, ru: г}
    factors: {g: 1, г: 1, kg: 1000, кг: 1000}
  g/l:
    label: {en: g/l, ru: г/л}
    factors: {g/l: 1, г/л: 1}
  kg/m3:
    label: {en: kg/m³, ru: кг/м³}
    factors: {kg/m3: 1, кг/м3: 1}
  percent:
    label: {en: "%", ru: "%"}
    factors: {"%": 1}
  HRC:
    label: {en: HRC, ru: HRC}
    factors: {HRC: 1}
