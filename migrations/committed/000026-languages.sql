--! Previous: sha1:60ad94d9eede20831dfc0e94789f33b83f60c6de
--! Hash: sha1:cf873a67df6f3956462ed9b4fc32553549f58bb5
--! Message: languages

select 1;
