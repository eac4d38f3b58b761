CREATE TABLE flat (k INT, t TINYINT, i INT, l BIGINT, f FLOAT, d DOUBLE, m DECIMAL(18, 3), w DECIMAL(30, 2), b BOOLEAN, day DATE, ts TIMESTAMP, ntz TIMESTAMP_NTZ) USING parquet;
--= ok
INSERT INTO flat VALUES
  (1, 0, 0, 0, 0, 0, 0, 0, false, DATE '1970-01-01', TIMESTAMP '1970-01-01 00:00:00', TIMESTAMP_NTZ '1970-01-01 00:00:00'),
  (2, -128, -2147483648, -9223372036854775808, float('-0.0'), double('-0.0'), -999999999999999.999, -1.28, true, DATE '1901-02-03', TIMESTAMP '1960-05-06 07:08:09.123456', TIMESTAMP_NTZ '1960-05-06 07:08:09.5'),
  (3, 127, 2147483647, 9223372036854775807, float('NaN'), double('NaN'), 12.345, 1.28, true, DATE '2031-12-30', TIMESTAMP '2031-12-30 01:02:03', TIMESTAMP_NTZ '2031-12-30 01:02:03'),
  (4, -1, -1, -1, -1.5, -1e300, -0.001, -1234567890123456789012345678.91, NULL, NULL, NULL, NULL),
  (5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
--= ok
SELECT k, hash(t), hash(i), hash(l), hash(f), hash(d), hash(m), hash(w), hash(b), hash(day), hash(ts), hash(ntz) FROM flat;
--= k: int | hash(t): int | hash(i): int | hash(l): int | hash(f): int | hash(d): int | hash(m): int | hash(w): int | hash(b): int | hash(day): int | hash(ts): int | hash(ntz): int
--> 1 | 933211791 | 933211791 | -1670924195 | 933211791 | -1670924195 | -1670924195 | -783713497 | 933211791 | 933211791 | -1670924195 | -1670924195
--> 2 | 1110053733 | 723455942 | -853646085 | 933211791 | -1670924195 | 1962370902 | 775851899 | -559580957 | -1568341630 | -480579812 | -2072452835
--> 3 | 1135925485 | 133916647 | -1604625029 | -349261430 | -1281358385 | 1416086240 | -544401882 | -559580957 | 1318068039 | 1971848090 | 1971848090
--> 4 | -1604776387 | -1604776387 | -939490007 | 1765572753 | 1411651062 | -939490007 | -498916399 | 42 | 42 | 42 | 42
--> 5 | 42 | 42 | 42 | 42 | 42 | 42 | 42 | 42 | 42 | 42 | 42
SELECT k, xxhash64(t), xxhash64(i), xxhash64(l), xxhash64(f), xxhash64(d), xxhash64(m), xxhash64(w), xxhash64(b), xxhash64(day), xxhash64(ts) FROM flat;
--= k: int | xxhash64(t): bigint | xxhash64(i): bigint | xxhash64(l): bigint | xxhash64(f): bigint | xxhash64(d): bigint | xxhash64(m): bigint | xxhash64(w): bigint | xxhash64(b): bigint | xxhash64(day): bigint | xxhash64(ts): bigint
--> 1 | 3614696996920510707 | 3614696996920510707 | -5252525462095825812 | 3614696996920510707 | -5252525462095825812 | -5252525462095825812 | -8959994473701255385 | 3614696996920510707 | 3614696996920510707 | -5252525462095825812
--> 2 | 4160238337661960656 | 2073849959933241805 | -8619748838626508300 | 3614696996920510707 | -5252525462095825812 | 4265531446127695490 | -7898411661632158123 | -6698625589789238999 | -3188263634603361238 | -1391626193203852788
--> 3 | 8632298611707923906 | 1508894993788531228 | -3246596055638297850 | 2692338816207849720 | -3127944061524951246 | 8791244235932249694 | 6715097930120473301 | -6698625589789238999 | -5794927757545282703 | -4159073384560506393
--> 4 | 2017008487422258757 | 2017008487422258757 | 3858142552250413010 | -3653657859106325556 | 3086024234770041280 | 3858142552250413010 | 9010281518042950594 | 42 | 42 | 42
--> 5 | 42 | 42 | 42 | 42 | 42 | 42 | 42 | 42 | 42 | 42
-- Each value seeds the next, and NULL is skipped.
SELECT k, hash(t, i, NULL, l, 'salt', f, d, m, b, day, ts, ntz) AS chained, hash(*) AS whole, xxhash64(*) AS wide FROM flat;
--= k: int | chained: int | whole: int | wide: bigint
--> 1 | 1778478924 | 1787075871 | -1122936051380581472
--> 2 | 556250272 | 628250308 | 6859015338413160144
--> 3 | 602700564 | 1539164664 | -4977556855703407529
--> 4 | 432009749 | -1725835890 | -8815133286213558123
--> 5 | 457273703 | 1023896466 | 504019808641096632
SELECT k, hash(array(i, NULL, k), struct(l, array(d, f))) AS nested, xxhash64(array(struct(w, b))) AS wide FROM flat;
--= k: int | nested: int | wide: bigint
--> 1 | 792610970 | 2331686872294174424
--> 2 | 1153474581 | -4800284608494925974
--> 3 | -2079854429 | 7675034592783107698
--> 4 | -1136383182 | 9010281518042950594
--> 5 | 1023896466 | 42
SELECT k, hash(make_ym_interval(t)) AS months, hash(make_dt_interval(t)) AS micros, hash(make_interval(t, 1, 0, k, 2)) AS calendar FROM flat;
--= k: int | months: int | micros: int | calendar: int
--> 1 | 933211791 | -1670924195 | -1918821049
--> 2 | -958632 | -1148869680 | 583363578
--> 3 | 171784947 | -709401734 | 76337790
--> 4 | 935763543 | 1797929337 | 232706958
--> 5 | 42 | 42 | 42
SELECT hash(make_interval(1, 2, 0, 3)) AS calendar, xxhash64(make_interval(1, 2, 0, 3)) AS wide, hash(NULL), xxhash64(NULL), hash(array());
--= calendar: int | wide: bigint | hash(NULL): int | xxhash64(NULL): bigint | hash(array()): int
--> -1203597239 | -9135508709367131849 | 42 | 42 | 42
SELECT hash(max(i), min(l), count(*), (SELECT max(k) FROM flat)) AS aggregates FROM flat;
--= aggregates: int
--> 1799861758
SELECT k, transform(array(1, 2), x -> hash(x, k, string(l))) AS inside FROM flat WHERE pmod(hash(k), 2) = 1;
--= k: int | inside: array
--> 1 | [-2108671115,1502909738]
--> 3 | [-1297815265,206767194]
-- Every length of tail, on both sides of the length at which JavaScript takes over.
CREATE TEMPORARY VIEW texts AS SELECT id, left(repeat('aé中😀z', 20), int(id)) AS s FROM range(40) UNION ALL SELECT 40, NULL;
--= ok
SELECT sum(hash(s)), sum(hash(binary(s))), sum(hash(id, s, s)), sum(hash(array(s))), bit_xor(xxhash64(s)), sum(crc32(s)) FROM texts;
--= sum(hash(s)): bigint | sum(hash(s)): bigint | sum(hash(id, s, s)): bigint | sum(hash(array(s))): bigint | bit_xor(xxhash64(s)): bigint | sum(crc32(s)): bigint
--> 3670946918 | 3670946918 | 7682965331 | 3670946918 | -5401397034638247403 | 86480881846
SELECT id, md5(s), sha(s), sha2(s, 0) FROM texts WHERE id IN (0, 4, 40);
--= id: bigint | md5(s): string | sha(s): string | sha2(s, 0): string
--> 0 | d41d8cd98f00b204e9800998ecf8427e | da39a3ee5e6b4b0d3255bfef95601890afd80709 | e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855
--> 4 | f9c1d587a0f63e66331c7f782b92c682 | ab6ec2598fc589ebdc0a62700f76c33e2214c427 | bcf2d31236d32532f48499d9901c4254d8c16e7cd3243ea408139a7ea7c4364e
--> 40 | NULL | NULL | NULL
SELECT bits, sha2('é', bits) FROM VALUES (224), (256), (384), (512), (1), (NULL) AS t(bits);
--= bits: int | sha2(é, bits): string
--> 224 | 33dd9448e5538d16ddc6df32dd7f16240cac6cb5238c1c22cb33ae66
--> 256 | 4a99557e4033c3539de2eb65472017cad5f9557f7a0625a09f1c3f6e2ba69c4c
--> 384 | 41a2ddb34dca0b400fa9b73a368307acbed758e85ce50527d1655a263a10e20eefa18f8116767a128877a97c11160a26
--> 512 | 9e2ad28633f24451bd4f3c1cb20586a21a44c3aeedbdc01b9cc8fa72917ea7bd689c82b8bf1fef89b911cf8cc46fa2c1ccc10087b2094fd4d3350ecd88526a2c
--> 1 | NULL
--> NULL | NULL
SELECT md5(1);
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT hash();
--! WRONG_NUM_ARGS.WITHOUT_SUGGESTION
SELECT xxhash64(array(map(1, 2)));
--! DATATYPE_MISMATCH.HASH_MAP_TYPE
SET spark.sql.legacy.allowHashOnMapType = true;
--= key: string | value: string
--> spark.sql.legacy.allowHashOnMapType | true
SELECT k, hash(map(k, array(i), 0, NULL)) AS narrow, xxhash64(map('a', l)) AS wide FROM flat;
--= k: int | narrow: int | wide: bigint
--> 1 | 221017275 | -8005201377186738639
--> 2 | -113975997 | -7108688504882398576
--> 3 | 1329273024 | -6416209364180439674
--> 4 | -1542195266 | -2372018359176245482
--> 5 | -467591055 | -8582455328737087284
