{{ config(materialized='incremental', incremental_strategy='insert_overwrite', partition_by='state') }}
select count(*) as pickings, {{ var('week', 1) }} as loaded_in, if(is_ripe, 'ripe', 'green') as state
from {{ ref('picked') }} where week = {{ var('week', 1) }} group by state
