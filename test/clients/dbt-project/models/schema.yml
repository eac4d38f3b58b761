version: 2
models:
  - name: by_fruit
    description: Each fruit's weight
    columns:
      - name: fruit
        data_tests: [unique, not_null]
      - name: kilos
        data_tests:
          - not_null:
              config:
                severity: warn
  - name: ledger
    columns:
      - name: id
        data_tests:
          - relationships:
              arguments:
                to: ref('pickings')
                field: id
