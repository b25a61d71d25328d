-- A cache as format version 2 wrote it, with a row in every table. It must open for ever: never edit it.
PRAGMA application_id = 1262633777;
PRAGMA user_version = 2;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
INSERT INTO preferences VALUES('contact','me@example.org');
CREATE TABLE sources (id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, name TEXT NOT NULL);
INSERT INTO sources VALUES(1,'wiki:https://wiki.example','https://wiki.example');
INSERT INTO sources VALUES(2,'dump:1','candles.xml');
CREATE TABLE pages (
  source INTEGER NOT NULL, title TEXT NOT NULL, revision INTEGER NOT NULL, url TEXT NOT NULL,
  markup TEXT NOT NULL, text BLOB NOT NULL, UNIQUE (source, title));
INSERT INTO pages VALUES(1,'Candle',7,'https://wiki.example/wiki/Candle','HTML',X'789cb329b07354484ecc4bc94955482a2dca2bd6b3d12fb0030053340744');
CREATE TABLE redirects (
  source INTEGER NOT NULL, title TEXT NOT NULL, target TEXT NOT NULL, fragment TEXT NOT NULL,
  PRIMARY KEY (source, title)) WITHOUT ROWID;
INSERT INTO redirects VALUES(1,'Taper','Candle','Tapers');
CREATE TABLE missing (
  source INTEGER NOT NULL, title TEXT NOT NULL, checked INTEGER NOT NULL, suggestions TEXT,
  PRIMARY KEY (source, title)) WITHOUT ROWID;
INSERT INTO missing VALUES(1,'Candel',1777636800,replace('Candle\nCandela','\n',char(10)));
CREATE TABLE shelves (
  id INTEGER PRIMARY KEY, source INTEGER NOT NULL, analyser TEXT NOT NULL, UNIQUE (source, analyser));
INSERT INTO shelves VALUES(1,2,'example');
INSERT INTO shelves VALUES(2,2,'half-way');
INSERT INTO shelves VALUES(3,2,'finished');
CREATE TABLE analyses (
  shelf INTEGER NOT NULL, title TEXT NOT NULL, revision INTEGER NOT NULL, digest INTEGER NOT NULL,
  kind TEXT, kv INTEGER NOT NULL, links_judged INTEGER NOT NULL, accepted BLOB, outcome BLOB NOT NULL,
  UNIQUE (shelf, title));
INSERT INTO analyses VALUES(1,'Candle',7,8498372514646072639,'PREINDUSTRIAL',2,1,X'789c63646009cf4cce6660772a4acc4c494d6158c3c4c012e01814b2ff4af387c5774faf91626060600200d5690c48',X'789c258fb14ac3501486ff9ba6370a2ab83a9d07280d38baa5b54350db1023ced7e64a426e72437221ee3e83b3826ba153e78293e026aebe431fc19bba1ccec7f9fe1f0ec0a7a24a95f4409931757be1fb5d5ee463f924ca5ac93df8ff0a8ea37816ce2fef6e93380cae1db893c5e20a3ca007ad0bf0284866f3040701d5c2c8ca306bdce7cb02dea411792a53cb5dcfc37eb62b8b511027db9fe7ddfbefd7ea0c5cd8646318283494899604f5e688cee9635392c92cd0eef5653d86db8bb6e0469b0c60704bbbb0d3eddb005ea5a9d14ab213b895aea4bd3ad30847cbfd1354eb4e360e868f4a9472006e8452bafb64df877fbad84fc7');
INSERT INTO analyses VALUES(1,'Light',8,1,NULL,0,0,NULL,X'789c636460f5c94ccf28616460734ecc4bc94905001f89044d');
INSERT INTO analyses VALUES(1,'Huge',9,2,NULL,0,0,NULL,X'789c6362e02cc9cf57c8492c4a4f050011fc0389');
CREATE TABLE scans (
  shelf INTEGER PRIMARY KEY, layout TEXT NOT NULL, entries INTEGER NOT NULL, whole INTEGER NOT NULL);
INSERT INTO scans VALUES(2,'one part',1200,0);
INSERT INTO scans VALUES(3,'one part',2400,1);
CREATE INDEX analyses_in_file_order ON analyses (shelf);
COMMIT;
