CREATE DATABASE commands_databases_Farm COMMENT 'fields and barns';
--= ok
CREATE SCHEMA commands_databases_farm;
--! SCHEMA_ALREADY_EXISTS
CREATE NAMESPACE IF NOT EXISTS commands_databases_farm;
--= ok
SHOW DATABASES LIKE 'COMMANDS_DATABASES_*|nothing';
--= namespace: string
--> commands_databases_farm
USE commands_databases_farm;
--= ok
SHOW CURRENT SCHEMA;
--= catalog: string | namespace: string
--> spark_catalog | commands_databases_farm
CREATE TABLE Barns (id INT) USING parquet;
--= ok
CREATE VIEW big_barns AS SELECT * FROM barns WHERE id > 1;
--= ok
CREATE TEMPORARY VIEW Sheds AS SELECT 1 AS id;
--= ok
SHOW TABLES;
--= namespace: string | tableName: string | isTemporary: boolean
--> commands_databases_farm | barns | false
--> commands_databases_farm | big_barns | false
--> "" | sheds | true
SHOW VIEWS;
--= namespace: string | viewName: string | isTemporary: boolean
--> commands_databases_farm | big_barns | false
--> "" | sheds | true
SHOW TABLES LIKE 'b.rn*';
--= namespace: string | tableName: string | isTemporary: boolean
--> commands_databases_farm | barns | false
SHOW TABLES LIKE '[';
--= namespace: string | tableName: string | isTemporary: boolean
USE spark_catalog.commands_databases;
--= ok
SHOW TABLES IN commands_databases_farm 'b*';
--= namespace: string | tableName: string | isTemporary: boolean
--> commands_databases_farm | barns | false
--> commands_databases_farm | big_barns | false
SHOW COLUMNS IN barns IN commands_databases_farm;
--= col_name: string
--> id
SHOW TABLES IN commands_databases_none;
--! SCHEMA_NOT_FOUND
USE commands_databases_none;
--! SCHEMA_NOT_FOUND
SELECT * FROM one.two.three.four;
--! REQUIRES_SINGLE_PART_NAMESPACE
DROP DATABASE commands_databases_farm;
--! SCHEMA_NOT_EMPTY
DROP DATABASE commands_databases_farm CASCADE;
--= ok
DROP DATABASE commands_databases_farm;
--! SCHEMA_NOT_FOUND
DROP DATABASE IF EXISTS commands_databases_farm;
--= ok
DROP DATABASE default;
--! UNSUPPORTED_FEATURE.DROP_DATABASE
SHOW FUNCTIONS LIKE 'lpa*';
--= function: string
--> lpad
SHOW USER FUNCTIONS;
--= function: string
GRANT ALL ON barns TO someone;
--! INVALID_STATEMENT_OR_CLAUSE
