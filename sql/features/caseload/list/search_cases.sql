-- A pattern for one search word: anywhere as it is or, from four letters on, at the start of a word
-- with one letter wrong, missing, extra or swapped, or with gaps, as in De La Cruz. The word holds no punctuation, so
-- nothing needs escaping.
create function app_hidden.typo_pattern(word text) returns text
language sql immutable as $$
  select concat_ws('|', word, '(^| )(' || string_agg(concat(
    left(word, i - 1), '[^ ]?', substr(word, i + 1), '|',
    left(word, i - 1), '[^ ]', substr(word, i), '|',
    left(word, i - 1), substr(word, i + 1, 1), substr(word, i, 1), substr(word, i + 2)), '|')
    || '|' || array_to_string(string_to_array(word, null), '[ \u02bb\u02bc]?') || ')')
  from generate_series(1, length(word)) i where length(word) between 4 and 24 and word !~ '[0-9]';
$$;

create function app_public.search_cases(search text) returns setof app_public.cases
language sql stable as $$
  with words as (select w from string_to_table(app_hidden.search_words(search), ' ') w limit 6)
  select * from app_public.cases c
  where c.search_text ~ all (array(select app_hidden.typo_pattern(w) from words))
  order by c.search_text ~ all (array(select w from words)) desc, c.name, c.id;
$$;

comment on function app_public.search_cases is
$$@behavior +filter +order
@param search Words of a name, an email address or a phone number.
The cases that hold every word, whatever the case, accents and gaps in a name, forgiving one typo a word.
Without `orderBy`, exact matches come first.$$;
grant execute on function app_hidden.typo_pattern, app_public.search_cases to hosthome_api;
