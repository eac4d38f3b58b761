SET fruit.kind = red apple;
--= key: string | value: string
--> fruit.kind | red apple
SET fruit.kind;
--= key: string | value: string
--> fruit.kind | red apple
SET fruit.quoted='pear';
--= key: string | value: string
--> fruit.quoted | 'pear'
SET `odd key`=`one;two`;
--= key: string | value: string
--> odd key | one;two
SET fruit.missing;
--= key: string | value: string
--> fruit.missing | <undefined>
SET fruit kind;
--! INVALID_SET_SYNTAX
SET fruit.kind=one;two;
--! INVALID_SET_SYNTAX
SET hivevar:crates=4;
--= key: string | value: string
--> hivevar:crates | 4
SET crates;
--= key: string | value: string
--> crates | 4
SELECT ${crates} * ${hivevar:crates} AS area, '${fruit.kind}' AS kind, '<${fruit.missing}>' AS missing, '${other:crates}' AS kept;
--= area: int | kind: string | missing: string | kept: string
--> 16 | red apple | <> | ${other:crates}
SET spark.sql.variable.substitute=false;
--= key: string | value: string
--> spark.sql.variable.substitute | false
SELECT '${crates}' AS kept;
--= kept: string
--> ${crates}
RESET spark.sql.variable.substitute;
--= ok
RESET fruit.kind;
--= ok
SET fruit.kind;
--= key: string | value: string
--> fruit.kind | <undefined>
RESET fruit kind;
--! INVALID_RESET_COMMAND_FORMAT
SET db.password=hunter2;
--= key: string | value: string
--> db.password | hunter2
SET db.password;
--= key: string | value: string
--> db.password | *********(redacted)
SET mapred.reduce.tasks=3;
--= key: string | value: string
--> spark.sql.shuffle.partitions | 3
SET spark.sql.ansi.enabled=perhaps;
--! INVALID_CONF_VALUE.TYPE_MISMATCH
SET spark.sql.sources.partitionOverwriteMode=sometimes;
--! INVALID_CONF_VALUE.OUT_OF_RANGE_OF_OPTIONS
SET spark.sql.warehouse.dir=elsewhere;
--! CANNOT_MODIFY_STATIC_CONFIG
RESET spark.sql.warehouse.dir;
--! CANNOT_MODIFY_STATIC_CONFIG
SET TIME ZONE 'Europe/Oslo';
--= key: string | value: string
--> spark.sql.session.timeZone | Europe/Oslo
SET TIME ZONE INTERVAL '-03:30' HOUR TO MINUTE;
--= key: string | value: string
--> spark.sql.session.timeZone | -03:30
SET TIME ZONE INTERVAL 0 HOURS;
--= key: string | value: string
--> spark.sql.session.timeZone | Z
SET TIME ZONE INTERVAL 19 HOURS;
--! INVALID_INTERVAL_FORMAT.TIMEZONE_INTERVAL_OUT_OF_RANGE
SET TIME ZONE 'Nowhere/Town';
--! INVALID_CONF_VALUE.TIME_ZONE
