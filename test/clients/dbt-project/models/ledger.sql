{{ config(materialized='incremental', incremental_strategy='append') }}
select id, picked_on, is_ripe, {{ var('week', 1) }} as loaded_in from {{ ref('picked') }}
{% if is_incremental() %} where id > (select max(id) from {{ this }}) {% endif %}
