select is(test.answer_outcome(jsonb_build_object('type', type), to_jsonb(typed)), to_jsonb(stored)::text,
  format('an untidy %s is stored as %s', type, to_jsonb(stored)))
from (values
  ('long_text', E'first\u000bsecond of\u0002fice', E'first\nsecond office'),
  ('long_text', E'a\r\nb\rc\u2028d\u0085e\ff\tg', E'a\nb\nc\nd\ne\nf\tg'),
  ('short_text', E'\u202aAnn\u00adika\u00a0Lee\u2011Park\u202c\u200c ', 'Annika Lee-Park'),
  ('short_text', E'He\u200b\u0301l\ufeffène\ufffc', 'Hélène'),
  ('short_text', '9–5 — ٣', '9–5 — ٣'),
  ('short_text', E'\u200fعلی\u200cرضا', E'علی\u200cرضا'),
  ('short_text', E'അവന്\u200d', E'അവന്\u200d'),
  ('short_text', E'👩\u200d👧 ❤\ufe0f', E'👩\u200d👧 ❤\ufe0f'),
  ('email', E'io\u200b@example.org', 'io@example.org'),
  ('email', E'\u061cIo\u200d\u2013a＠example.org', 'io-a@example.org'),
  ('url', E'\u200eexample.org/a–b', 'https://example.org/a–b'),
  ('phone', E'\u200e(213) 555-0142', '+12135550142'),
  ('phone', E'\u2066+1\u202f213\u2014555\u22120142\u2069', '+12135550142'),
  ('phone', '۲۱۳۵۵۵۰۱۴۲', '+12135550142'),
  ('phone', '（２１３）５５５ー０１４２', '+12135550142'),
  ('phone', 'tel:213-555-0142', '+12135550142'),
  ('date', E'١١\u200f/٢٢\u200f/٢٠٠٥', '2005-11-22'),
  ('date', '२००५–११–२२', '2005-11-22'),
  ('ssn', '๐๐๐–๑๒–๓๔๕๙', '000123459')
) c (type, typed, stored);

select is(test.answer_outcome(jsonb_build_object('type', type), to_jsonb(typed), country), outcome,
  format('in %s the %s %s gives %s', country, type, to_jsonb(typed), outcome))
from (values
  ('US', 'short_text', E'\u200e \u200c\u2060', 'blank'),
  ('US', 'yes_no', E'\u200fYes\u200c', 'true'),
  ('US', 'number', E'12\u200c', '12'),
  ('US', 'number', '٣', '3'),
  ('US', 'number', E'–1\u2009200', '-1200'),
  ('US', 'number', '2²', 'INVALID_NUMBER'),
  ('US', 'number', '1.200', '1.2'),
  ('ES', 'number', '١٫٢٠٠', '1.2'),
  ('US', 'money', '＄١٬٢٠٠٫٥٠', '1200.5'),
  ('US', 'money', '$1.200', 'INVALID_NUMBER'),
  ('US', 'money', '-12.500', 'INVALID_NUMBER'),
  ('US', 'money', '-$1,200', '-1200'),
  ('US', 'money', '$1.20', '1.2'),
  ('ES', 'money', '1,200 €', 'INVALID_NUMBER'),
  ('ES', 'money', '1.200 €', '1200'),
  ('KE', 'money', '1,200', 'INVALID_NUMBER')
) c (country, type, typed, outcome);

select is(test.answer_outcome('{"type": "address"}', '{"line1": "1\u00a0Elm\u200e", "city": "X", "postalCode": "٠٢١٣٤"}'),
  '{"city": "X", "line1": "1 Elm", "postalCode": "02134"}', 'a postal code takes the digits of any script');
select is(test.answer_outcome('{"type": "signature"}', '{"agreed": true, "name": "\u200e"}'), 'INVALID_SIGNATURE',
  'an invisible name signs nothing');
select is(test.answer_outcome('{"type": "choice", "choices": ["18–24"]}', '"\u200e18-24"'), '"18–24"',
  'a choice is found with any dash');
select test.fails($$select test.answer_outcome('{}', to_jsonb(repeat(E'\u0301\u200b', 300)))$$, 'LIMIT_EXCEEDED',
  'invisible characters do not hide a pile of accents');

select alike(test.after_saves(jsonb_build_array(jsonb_build_object('ref', 'q', 'type', type)),
  jsonb_build_object('q', typed)) #>> '{problems,0,message}', message, format('%s is a problem that says why', typed))
from (values
  ('money', '$1.200', 'Which did you mean: 1200 / 1.20?%'),
  ('phone', '(213) 555-0142 ext. 12', '%extension (12)%'),
  ('phone', '2135550142x12', '%extension (12)%'),
  ('phone', '213-555-0142, Extensión 12', '%extension (12)%'),
  ('phone', '213 555 0142 (Ext 12)', '%extension (12)%'),
  ('phone', '+12135550142;ext=12', '%extension (12)%'),
  ('phone', '+44 20 7946 0000 #12', '%extension (12)%')
) c (type, typed, message);

select is(test.shown_after('[{"ref": "a"}, {"ref": "b", "visibleIf": {"field": "a", "op": "eq", "value": "x\u00a0y"}}]',
  '{"a": "x\u00a0y"}'), 'a b', 'a condition that is written with an odd space still publishes, and still holds');
select is((app_private.merge_answers(
    test.compiled('[{"ref": "a", "editableIf": {"field": "a", "op": "answered", "value": false}}]'),
    '{"a": "x\u00a0y"}', '{}', '{"a": "x\u00a0y"}', test.locale_in())).answers, '{"a": "x y"}',
  'a locked answer that release 0.1.0 stored untidied may be sent again');
