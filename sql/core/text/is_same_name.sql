-- A name's words, without case, accents, punctuation or pictures.
create function app_private.words_of_name(name text) returns text[]
language sql stable as $$
  select string_to_array(app_hidden.search_words(regexp_replace(
    regexp_replace(name, '[''\u2019\u02bb\u02bc]', '', 'g'),
    '[0-9\u2000-\u2bff\u3000-\u3004\u30fb\ufe0f\U0001f000-\U0001faff]', ' ', 'g')), ' ');
$$;

-- Whether this can be anybody's name. One letter cannot, but one character of another script can.
create function app_private.is_name(name text) returns boolean
language sql stable as $$
  select coalesce(array_to_string(app_private.words_of_name(name), '') !~ '^([a-z]|x*)$', false);
$$;

-- Whether `typed` is a way to write the name `known`. Relatives share surnames, so a word that is new to the name
-- is allowed only beside the first word of it.
create function app_private.is_same_name(typed text, known text) returns boolean
language plpgsql stable as $$
declare
  v_typed text[] := app_private.words_of_name(typed);
  v_known text[] := app_private.words_of_name(known);
  v_letters text := array_to_string(v_typed, '');
  v_rest text := v_letters;
  v_word text;
begin
  -- All of its words in any order, however they are spaced or hyphenated.
  for v_word in select w from unnest(v_known) w order by length(w) desc loop
    v_rest := case when strpos(v_rest, v_word) > 0
      then overlay(v_rest placing '' from strpos(v_rest, v_word) for length(v_word)) end;
  end loop;
  if v_letters <> '' and (v_rest = '' or v_letters = array_to_string(v_known, '')) then
    return true;
  end if;
  return (
    with pairs as (
      select k.place, t.word, k.word = t.word and k.word !~ '^[a-z]$' as is_whole
      from unnest(v_known) with ordinality k (word, place)
      join unnest(v_typed) t (word) on t.word in (k.word, left(k.word, 1)) or k.word = left(t.word, 1))
    select coalesce(bool_or(is_whole) and case
      when array_agg(word) @> v_typed then bool_or(place = 1 and is_whole) or count(distinct word) > 1
      else bool_or(place = 1) and count(distinct place) >= least(2, cardinality(v_known)) end, false)
    from pairs);
end;
$$;
