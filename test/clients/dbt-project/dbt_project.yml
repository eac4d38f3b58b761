name: orchard
profile: orchard
flags:
  send_anonymous_usage_stats: false
models:
  orchard:
    +file_format: parquet
    +persist_docs:
      relation: true
