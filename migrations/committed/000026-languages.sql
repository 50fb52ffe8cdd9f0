--! Previous: sha1:2d8825300a1c0a6c4bf8e344d9b9e27c97661f17
--! Hash: sha1:9845d8fa2910b22437670df4fd18026aff3f3a12
--! Message: languages

select 1;
