--! Previous: sha1:a2dcfc691b2aa204dff0192064bc6ce33da4e0c1
--! Hash: sha1:70b6df48f39f61de3ba687aa7d08d0b08bfa04ac

select 1;
