CREATE TEMPORARY VIEW secrets AS SELECT * FROM VALUES
  ('', 'sixteen byte key'), ('é中 and more than one block', 'a key of 24 bytes, exact'), ('x', 'thirty-two bytes make a long key'), (NULL, 'sixteen byte key'), ('x', NULL) AS t(plain, secret);
--= ok
SELECT aes_encrypt(plain, secret, 'ecb'), aes_encrypt(plain, secret, 'CBC', 'pkcs', 'sixteen byte iv.'), aes_encrypt(plain, secret, 'GCM', 'NONE', 'twelve bytes', plain) FROM secrets;
--= aes_encrypt(plain, secret, ecb, DEFAULT, , ): binary | aes_encrypt(plain, secret, CBC, pkcs, sixteen byte iv., ): binary | aes_encrypt(plain, secret, GCM, NONE, twelve bytes, plain): binary
--> X'32034F5B56D7C3E0BB8D0464209E3732' | X'7369787465656E20627974652069762EA59B039DFC030A1D0CFE1818AC1B1937' | X'7477656C7665206279746573E9094C8C064868909CBB45170FF094FB'
--> X'CADE2D19AFDD01D9127B7A58F725032836AE3DDD01164B2431BA6C7FE95B2D43' | X'7369787465656E20627974652069762EF0E7C3EF7FE6CA99A246CB83590C9E738D6F8602300F34EA6B0899D975F0288A' | X'7477656C7665206279746573FA1DCC259B50074E38B2BC511AF1B69F8C9FC4623B5F9A25052676979BA6A44D19B40A832B0D5D1D1C6D5A7F67'
--> X'065E9EF533A5AC115944991745F639D1' | X'7369787465656E20627974652069762ECF32B36FDDFD3D44129E896285F4A912' | X'7477656C76652062797465733195E738BFB02EFC3CE2A4A1D786B2FFCB'
--> NULL | NULL | NULL
--> NULL | NULL | NULL
SELECT mode, string(aes_decrypt(aes_encrypt(plain, secret, mode), secret, mode)) AS back FROM secrets, VALUES ('ECB'), ('CBC'), ('GCM') AS modes(mode);
--= mode: string | back: string
--> ECB | ""
--> CBC | ""
--> GCM | ""
--> ECB | é中 and more than one block
--> CBC | é中 and more than one block
--> GCM | é中 and more than one block
--> ECB | x
--> CBC | x
--> GCM | x
--> ECB | NULL
--> CBC | NULL
--> GCM | NULL
--> ECB | NULL
--> CBC | NULL
--> GCM | NULL
SELECT string(try_aes_decrypt(aes_encrypt('x', 'sixteen byte key', 'GCM', 'DEFAULT', '', 'right'), 'sixteen byte key', 'GCM', 'DEFAULT', extra)) AS back FROM VALUES ('right'), ('wrong'), (''), (NULL) AS t(extra);
--= back: string
--> x
--> NULL
--> NULL
--> NULL
SELECT aes_decrypt(X'', 'sixteen byte key', 'ECB'), try_aes_decrypt('x', 'short'), try_aes_decrypt('x', 'sixteen byte key', 'CTR');
--= aes_decrypt(X'', sixteen byte key, ECB, DEFAULT, ): binary | try_aes_decrypt(x, short, GCM, DEFAULT, ): binary | try_aes_decrypt(x, sixteen byte key, CTR, DEFAULT, ): binary
--> X'' | NULL | NULL
SELECT aes_decrypt(aes_encrypt('x', 'sixteen byte key'), 'another such key');
--! INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR
SELECT aes_decrypt('x', 'sixteen byte key', 'CBC');
--! INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR
SELECT aes_decrypt('two blocks of sixteen bytes each', 'sixteen byte key', 'CBC', 'DEFAULT', 'extra');
--! UNSUPPORTED_FEATURE.AES_MODE_AAD
SELECT aes_encrypt('x', 'short');
--! INVALID_PARAMETER_VALUE.AES_KEY_LENGTH
SELECT aes_encrypt('x', 'sixteen byte key', 'GCM', 'PKCS');
--! UNSUPPORTED_FEATURE.AES_MODE
SELECT aes_encrypt('x', 'sixteen byte key', 'ECB', 'DEFAULT', 'sixteen byte iv.');
--! UNSUPPORTED_FEATURE.AES_MODE_IV
SELECT aes_encrypt('x', 'sixteen byte key', 'CBC', 'DEFAULT', 'short');
--! INVALID_PARAMETER_VALUE.AES_IV_LENGTH
SELECT aes_encrypt('x', 'sixteen byte key', 'CBC', 'DEFAULT', '', 'extra');
--! UNSUPPORTED_FEATURE.AES_MODE_AAD
