--! Previous: sha1:bb5ee94043214d84876ea61e11273d777045acc0
--! Hash: sha1:f4b06a30cbabfdb2007bb530fa9ad80559bfea77

select 1;
