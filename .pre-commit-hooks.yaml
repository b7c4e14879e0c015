- id: springcheck
  name: springcheck
  description: Check spring specs against their standards
  entry: springcheck check --only-specs
  language: python
  files: (?i)\.(ya?ml|json|csv|tsv|xlsx|xlsm|xls|ods)$
  require_serial: true
