--! Previous: sha1:149785dc9c3ec34e17b16ccbbf2c27cbaf40cfb4
--! Hash: sha1:593a84422dc86b69f39a367cd58f2df369f65025
--! Message: languages

select 1;
