{{ config(materialized='view') }}
select * from {{ ref('pickings') }} where week <= {{ var('week', 1) }}
