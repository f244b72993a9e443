-- The lasting tables of database format 1. Every release must read this; never change it.
create table meta (key text primary key, value text);
insert into meta values ('format', '1'), ('kind', 'snapshot'), ('written_by', 'integrule 0.1.0');

create table files (path text primary key, position integer, title text, header text, declarations text);
insert into files values (
  'old.yaml', 1, 'An old book',
  '{"format": "1", "title": "An old book", "disable": ["linearity.constant"], "operators": {"Twice": {"arguments": ["u", "x"], "value": "2*u"}}}',
  '{"kinds": {"h": "anything"}, "definitions": {"small(n)": "0 < n < 5"}, "variants": {"pair": [{"S": "f", "T": "g"}, {"S": "g", "T": "f"}]}}'
);

create table rules (
  id text primary key, position integer, pattern text, conditions text, result text,
  derivation text, basis text, reference text, examples text, optional text, may_vanish text,
  let text, variants text, gives_up text, partial text, file text references files (path),
  line integer
);
insert into rules values
  ('old.twice', 3, 'Twice(h, x)', null, '2*h', null, 'a test', 'derived', null, null, null,
   null, null, null, 'true', 'old.yaml', 30),
  ('old.stop', 2, 'Int(x^m*S(x), x)', null, null, null, 'a test', 'derived', null, 'm', null,
   null, '[{"S": "f"}]', 'nothing is known', null, 'old.yaml', 20),
  ('old.swap', 1, 'Int(x^m*S(a*x)^n, x)', 'small(n)
m < 1', 'k*q*T(a*x)', 'a swap', 'a test', 'G&R 2.630
CRC 1', 'f(x)
g(2*x)^2', 'a, m, n', 'm', 'q, r = divide(x^2 + n, x)
k = Twice(r, x)', 'pair', null, null, 'old.yaml', 10);
