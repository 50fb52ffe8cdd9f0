select app_private.write_record(test.id(handle), '{"pronouns": "they", "birthDate": "2005-04-17", "urgency": "later"}')
from unnest('{gia, hana, sol}'::text[]) handle;
