CREATE TEMPORARY VIEW urls AS SELECT * FROM VALUES
  ('HTTPS://me:pw@Example.com:8080/a/../b%20c;x?k=1&kk=&j=é#top'), ('http://under_score.com/x'), ('http://a.1/'), ('http://256.1.1.1'),
  ('http://10.0.0.1:/?#'), ('http://[::1]:80/p'), ('http://[::g]/'), ('http://中.com/中'), ('http://a-.com'), ('http://a.com.:99999999999'),
  ('http://a@b@c/'), ('http://@h'), ('mailto:me@example.com?k=2#f'), ('file:///tmp/x'), ('file:/tmp'), ('//host/p'), ('example.com/p?j=3&k=4'), ('http://'),
  ('http://?k=5'), ('http:'), (':x'), ('1a://b'), ('a b'), ('http://h/%zz'), ('http://h/[1]'), ('http://h?a[]=1'), ('http://h#a#b'), ('http://h/a|b'), (''), (NULL) AS t(url);
--= ok
SELECT url, transform(array('PROTOCOL', 'AUTHORITY', 'USERINFO', 'HOST', 'PATH', 'QUERY', 'FILE', 'REF', 'host'), part -> try_parse_url(url, part)) AS parts FROM urls;
--= url: string | parts: array
--> HTTPS://me:pw@Example.com:8080/a/../b%20c;x?k=1&kk=&j=é#top | ["HTTPS","me:pw@Example.com:8080","me:pw","Example.com","/a/../b%20c;x","k=1&kk=&j=é","/a/../b%20c;x?k=1&kk=&j=é","top",null]
--> http://under_score.com/x | ["http","under_score.com",null,null,"/x",null,"/x",null,null]
--> http://a.1/ | ["http","a.1",null,null,"/",null,"/",null,null]
--> http://256.1.1.1 | ["http","256.1.1.1",null,null,"",null,"",null,null]
--> http://10.0.0.1:/?# | ["http","10.0.0.1:",null,"10.0.0.1","/","","/?","",null]
--> http://[::1]:80/p | ["http","[::1]:80",null,"[::1]","/p",null,"/p",null,null]
--> http://[::g]/ | [null,null,null,null,null,null,null,null,null]
--> http://中.com/中 | ["http","中.com",null,null,"/中",null,"/中",null,null]
--> http://a-.com | ["http","a-.com",null,null,"",null,"",null,null]
--> http://a.com.:99999999999 | ["http","a.com.:99999999999",null,null,"",null,"",null,null]
--> http://a@b@c/ | ["http","a@b@c",null,null,"/",null,"/",null,null]
--> http://@h | ["http","@h","","h","",null,"",null,null]
--> mailto:me@example.com?k=2#f | ["mailto",null,null,null,null,null,null,"f",null]
--> file:///tmp/x | ["file",null,null,null,"/tmp/x",null,"/tmp/x",null,null]
--> file:/tmp | ["file",null,null,null,"/tmp",null,"/tmp",null,null]
--> //host/p | [null,"host",null,"host","/p",null,"/p",null,null]
--> example.com/p?j=3&k=4 | [null,null,null,null,"example.com/p","j=3&k=4","example.com/p?j=3&k=4",null,null]
--> http:// | [null,null,null,null,null,null,null,null,null]
--> http://?k=5 | ["http",null,null,null,"","k=5","?k=5",null,null]
--> http: | [null,null,null,null,null,null,null,null,null]
--> :x | [null,null,null,null,null,null,null,null,null]
--> 1a://b | [null,null,null,null,null,null,null,null,null]
--> a b | [null,null,null,null,null,null,null,null,null]
--> http://h/%zz | [null,null,null,null,null,null,null,null,null]
--> http://h/[1] | [null,null,null,null,null,null,null,null,null]
--> http://h?a[]=1 | ["http","h",null,"h","","a[]=1","?a[]=1",null,null]
--> http://h#a#b | [null,null,null,null,null,null,null,null,null]
--> http://h/a|b | [null,null,null,null,null,null,null,null,null]
--> "" | [null,null,null,null,"",null,"",null,null]
--> NULL | [null,null,null,null,null,null,null,null,null]
SELECT url, try_parse_url(url, 'QUERY', 'k') FROM urls WHERE url LIKE '%k=%' OR url IS NULL;
--= url: string | try_parse_url(url, QUERY, k): string
--> HTTPS://me:pw@Example.com:8080/a/../b%20c;x?k=1&kk=&j=é#top | 1
--> mailto:me@example.com?k=2#f | NULL
--> example.com/p?j=3&k=4 | 4
--> http://?k=5 | 5
--> NULL | NULL
-- The key is a regular expression.
SELECT name, parse_url('http://h?k=1&kk=&j=é', 'QUERY', name) FROM VALUES ('k'), ('kk'), ('j'), ('z'), ('.'), (''), (NULL) AS t(name);
--= name: string | parse_url(http://h?k=1&kk=&j=é, QUERY, name): string
--> k | 1
--> kk | ""
--> j | é
--> z | NULL
--> . | 1
--> "" | NULL
--> NULL | NULL
SELECT parse_url('a b', 'HOST', 'k'), parse_url('http://h', NULL), parse_url('http://h?k=1', 'QUERY', NULL);
--= parse_url(a b, HOST, k): string | parse_url(http://h, NULL): string | parse_url(http://h?k=1, QUERY, NULL): string
--> NULL | NULL | NULL
SELECT parse_url(url, 'HOST') FROM urls;
--! INVALID_URL
SELECT parse_url(1, 'HOST');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT s, url_encode(s), url_decode(url_encode(s)) FROM VALUES ('a b+c/~*-_.!%20'), ('é中😀'), (''), (NULL) AS t(s);
--= s: string | url_encode(s): string | url_decode(url_encode(s)): string
--> a b+c/~*-_.!%20 | a+b%2Bc%2F%7E*-_.%21%2520 | a b+c/~*-_.!%20
--> é中😀 | %C3%A9%E4%B8%AD%F0%9F%98%80 | é中😀
--> "" | "" | ""
--> NULL | NULL | NULL
SELECT s, hex(try_url_decode(s)) FROM VALUES ('%'), ('%4'), ('%zz'), ('%+1+%-0'), ('%-1'), ('%ff%41'), ('%ED%A0%80%e4%b8'), ('é+%c3%A9'), (NULL) AS t(s);
--= s: string | hex(try_url_decode(s)): string
--> % | NULL
--> %4 | NULL
--> %zz | NULL
--> %+1+%-0 | 012000
--> %-1 | NULL
--> %ff%41 | EFBFBD41
--> %ED%A0%80%e4%b8 | EFBFBDEFBFBD
--> é+%c3%A9 | C3A920C3A9
--> NULL | NULL
SELECT url_decode(s) FROM VALUES ('100%') AS t(s);
--! CANNOT_DECODE_URL
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT count(parse_url(url, 'HOST')) FROM urls;
--= count(parse_url(url, HOST)): bigint
--> 6
SELECT url_decode('100%');
--! CANNOT_DECODE_URL
