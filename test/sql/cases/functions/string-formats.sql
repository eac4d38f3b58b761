CREATE TEMPORARY VIEW amounts AS SELECT CAST(x AS DECIMAL(20, 4)) AS x FROM VALUES (0), (7), (-7), (-0.5), (0.125), (2.5), (-0.001), (1234.5), (999.995), (NULL) AS t(x);
--= ok
SELECT x, to_char(x, '9,999.99'), to_char(x, 'S$0,000.0'), to_char(x, '999.MI'), to_varchar(x, '99D9PR'), to_char(x, 'S990.0PR') FROM amounts;
--= x: decimal(20,4) | to_char(x, 9,999.99): string | to_char(x, S$0,000.0): string | to_char(x, 999.MI): string | to_char(x, 99D9PR): string | to_char(x, S990.0PR): string
--> 0.0000 | "    0.00" | +$0,000.0 | "  0  " | " 0.0  " | "   +.0  "
--> 7.0000 | "    7.00" | +$0,007.0 | "  7  " | " 7.0  " | "  +7.0  "
--> -7.0000 | "    7.00" | -$0,007.0 | "  7- " | " <7.0>" | "  <-7.0>"
--> -0.5000 | "    0.50" | -$0,000.5 | "###- " | "  <.5>" | "   <-.5>"
--> 0.1250 | # ###.## | +$# ###.# | "###  " | "##.#  " | "+###.#  "
--> 2.5000 | "    2.50" | +$0,002.5 | "###  " | " 2.5  " | "  +2.5  "
--> -0.0010 | # ###.## | -$# ###.# | "###- " | <##.#> | <-###.#>
--> 1234.5000 | 1,234.50 | +$1,234.5 | "###  " | "##.#  " | "+###.#  "
--> 999.9950 | # ###.## | +$# ###.# | "###  " | "##.#  " | "+###.#  "
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT to_char(X'74696E', 'hex'), to_char(X'74696E', 'base64'), to_char(X'74696E', 'utf-8'), to_char(TIMESTAMP '2031-07-19 08:05:00', 'HH:mm');
--= hex(X'74696E'): string | base64(X'74696E'): string | decode(X'74696E', utf-8): string | date_format(TIMESTAMP '2031-07-19 08:05:00', HH:mm): string
--> 74696E | dGlu | tin | 08:05
SELECT to_varchar(X'74', 'hex'), to_varchar(X'74', 'utf-8');
--= to_varchar(X'74'): string | to_varchar(X'74', utf-8): string
--> 74 | t
SELECT to_char(X'74', 'octal');
--! INVALID_PARAMETER_VALUE.BINARY_FORMAT
SELECT s, try_to_number(s, '9,999.99'), try_to_number(s, 'S000'), try_to_number(s, '$9PR'), try_to_number(s, '9.9MI') FROM VALUES ('1,234.5'), ('1234'), (' 7 '), ('-007'), ('<$7>'), ('<$7'), ('.5-'), (''), (NULL) AS t(s);
--= s: string | try_to_number(s, 9,999.99): decimal(6,2) | try_to_number(s, S000): decimal(3,0) | try_to_number(s, $9PR): decimal(1,0) | try_to_number(s, 9.9MI): decimal(2,1)
--> 1,234.5 | 1234.50 | NULL | NULL | NULL
--> 1234 | NULL | NULL | NULL | NULL
--> " 7 " | 7.00 | NULL | NULL | 7.0
--> -007 | NULL | -7 | NULL | NULL
--> <$7> | NULL | NULL | -7 | NULL
--> <$7 | NULL | NULL | NULL | NULL
--> .5- | NULL | NULL | NULL | -0.5
--> "" | NULL | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL
SELECT to_number('77', '9');
--! INVALID_FORMAT.MISMATCH_INPUT
SELECT to_number('7', '9,,9');
--! INVALID_FORMAT.CONT_THOUSANDS_SEPS
SELECT to_number('7', '9$');
--! INVALID_FORMAT.CUR_MUST_BEFORE_DIGIT
SELECT to_number('7', 'S9S');
--! INVALID_FORMAT.WRONG_NUM_TOKEN
SELECT to_number('7', '9?');
--! INVALID_FORMAT.UNEXPECTED_TOKEN
-- Ties go to the even digit, and a number that rounds to zero keeps its sign.
SELECT x, format_number(x, 2), format_number(x, 0), format_number(double(x), 2), format_number(double(x), 0), format_number(int(x), 1), format_number(x, -1) FROM amounts;
--= x: decimal(20,4) | format_number(x, 2): string | format_number(x, 0): string | format_number(x, 2): string | format_number(x, 0): string | format_number(x, 1): string | format_number(x, -1): string
--> 0.0000 | 0.00 | 0 | 0.00 | 0 | 0.0 | NULL
--> 7.0000 | 7.00 | 7 | 7.00 | 7 | 7.0 | NULL
--> -7.0000 | -7.00 | -7 | -7.00 | -7 | -7.0 | NULL
--> -0.5000 | -0.50 | -0 | -0.50 | -0 | 0.0 | NULL
--> 0.1250 | 0.12 | 0 | 0.12 | 0 | 0.0 | NULL
--> 2.5000 | 2.50 | 2 | 2.50 | 2 | 2.0 | NULL
--> -0.0010 | -0.00 | -0 | -0.00 | -0 | 0.0 | NULL
--> 1234.5000 | 1,234.50 | 1,234 | 1,234.50 | 1,234 | 1,234.0 | NULL
--> 999.9950 | 1,000.00 | 1,000 | 1,000.00 | 1,000 | 999.0 | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, format_number(x, '#.##'), format_number(double(x), '$#,##0.00;(#)'), format_number(x, '0.0%'), format_number(double(x) * 1e15, '##0.#E00') FROM amounts;
--= x: decimal(20,4) | format_number(x, #.##): string | format_number(x, $#,##0.00;(#)): string | format_number(x, 0.0%): string | format_number((x * 1.0E15), ##0.#E00): string
--> 0.0000 | 0 | $0.00 | 0.0% | 0E00
--> 7.0000 | 7 | $7.00 | 700.0% | 7E15
--> -7.0000 | -7 | (7.00) | -700.0% | -7E15
--> -0.5000 | -0.5 | (0.50) | -50.0% | -500E12
--> 0.1250 | 0.12 | $0.12 | 12.5% | 125E12
--> 2.5000 | 2.5 | $2.50 | 250.0% | 2.5E15
--> -0.0010 | -0 | (0.00) | -0.1% | -1E12
--> 1234.5000 | 1234.5 | $1,234.50 | 123450.0% | 1.235E18
--> 999.9950 | 1000 | $1,000.00 | 99999.5% | 1E18
--> NULL | NULL | NULL | NULL | NULL
SELECT x, format_number(x, 1) FROM VALUES (double('NaN')), (double('-Infinity')), (1e20), (-0.0D) AS t(x);
--= x: double | format_number(x, 1): string
--> NaN | NaN
--> -Infinity | -∞
--> 100000000000000000000 | 100,000,000,000,000,000,000.0
--> -0 | -0.0
SELECT format_number(1, '#.#.#');
--! INVALID_REQUEST
SELECT x, format_string('%,10.2f|%(.0f|%e|%g|%a|%s', double(x), double(x), double(x), double(x), double(x), x) FROM amounts;
--= x: decimal(20,4) | format_string(%,10.2f|%(.0f|%e|%g|%a|%s, x, x, x, x, x, x): string
--> 0.0000 | "      0.00|0|0.000000e+00|0.00000|0x0.0p0|0.0000"
--> 7.0000 | "      7.00|7|7.000000e+00|7.00000|0x1.cp2|7.0000"
--> -7.0000 | "     -7.00|(7)|-7.000000e+00|-7.00000|-0x1.cp2|-7.0000"
--> -0.5000 | "     -0.50|(1)|-5.000000e-01|-0.500000|-0x1.0p-1|-0.5000"
--> 0.1250 | "      0.13|0|1.250000e-01|0.125000|0x1.0p-3|0.1250"
--> 2.5000 | "      2.50|3|2.500000e+00|2.50000|0x1.4p1|2.5000"
--> -0.0010 | "     -0.00|(0)|-1.000000e-03|-0.00100000|-0x1.0624dd2f1a9fcp-10|-0.0010"
--> 1234.5000 | "  1,234.50|1235|1.234500e+03|1234.50|0x1.34ap10|1234.5000"
--> 999.9950 | "  1,000.00|1000|9.999950e+02|999.995|0x1.f3ff5c28f5c29p9|999.9950"
--> NULL | "        nu||null|null|null|null"
SELECT printf('%s|%5d|%-4d|%03d|%%', s, n, n, n), format_string('%2$x|%<o|%1$-6.2S|%1$b|%2$+d', s, n) FROM VALUES ('flint', 42), ('é', -7), (NULL, NULL) AS t(s, n);
--= printf(%s|%5d|%-4d|%03d|%%, s, n, n, n): string | format_string(%2$x|%<o|%1$-6.2S|%1$b|%2$+d, s, n): string
--> flint|   42|42  |042|% | 2a|52|FL    |true|+42
--> é|   -7|-7  |-07|% | fffffff9|37777777771|É     |true|-7
--> null| null|null|null|% | null|null|NU    |false|null
SELECT format_string('%d', 'a');
--! INVALID_REQUEST
SELECT format_string('%s %s', 'a');
--! INVALID_REQUEST
SELECT format_string('%0$s', 'a');
--! INVALID_PARAMETER_VALUE.ZERO_INDEX
