--! Previous: sha1:26ac40065d0369c488628739b6105140c6b55c3f
--! Hash: sha1:fa3fb19e2b326f6d09d6f539e36765056fe62e0c
--! Message: languages

select 1;
