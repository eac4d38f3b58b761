SELECT 1.0F, 1e10D, 2e23, 1.50, 0.0000001, 7L, 'text', X'0aff', NULL, true;
--= 1.0: float | 1.0E10: double | 1.9999999999999998E23: double | 1.50: decimal(3,2) | 1E-7: decimal(7,7) | 7: bigint | text: string | X'0AFF': binary | "NULL": void | true: boolean
--> 1 | 10000000000 | 2e+23 | 1.50 | 0.0000001 | 7 | text | X'0AFF' | NULL | true
SELECT DATE '2020-1-1', TIMESTAMP '2020-01-01 01:02:03.50', TIMESTAMP_NTZ '2020-01-01';
--= DATE '2020-01-01': date | TIMESTAMP '2020-01-01 01:02:03.5': timestamp | TIMESTAMP_NTZ '2020-01-01 00:00:00': timestamp
--> 2020-01-01 | 2020-01-01 01:02:03.5 | 2020-01-01 00:00:00
SELECT INTERVAL 14 MONTHS, INTERVAL '1 2:3:4.5' DAY TO SECOND, INTERVAL -5 SECONDS;
--= INTERVAL '14' MONTH: interval_year_month | INTERVAL '1 02:03:04.5' DAY TO SECOND: interval_day_time | INTERVAL '-05' SECOND: interval_day_time
--> 1-2 | 1 02:03:04.500000000 | -0 00:00:05.000000000
SELECT int('1'), decimal(1.5), typeof(map(1, array(1.5)));
--= 1: int | 1.5: decimal(10,0) | typeof(map(1, array(1.5))): string
--> 1 | 2 | map<int,array<decimal(2,1)>>
SELECT int(1, 2);
--! WRONG_NUM_ARGS.WITHOUT_SUGGESTION
SELECT string(x), int(x + 1), CAST(x + 1 AS INT) FROM VALUES (1.5) AS t(x);
--= x: string | (x + 1): int | CAST((x + 1) AS INT): int
--> 1.5 | 2 | 2
