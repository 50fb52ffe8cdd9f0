--! Previous: sha1:221a5d06097bdda6602e44cb96d14c691f9ed00e
--! Hash: sha1:13c7a466aec786fb0fac231320110dc45ac341e6

select;
