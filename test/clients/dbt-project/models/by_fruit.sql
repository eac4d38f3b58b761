{{ config(materialized='table') }}
select fruit, sum(kilos) as kilos from {{ ref('picked') }} group by fruit
