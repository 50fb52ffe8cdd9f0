--! Previous: sha1:14db97e523557b952fcf855a695863fb1dea118b
--! Hash: sha1:bb5ee94043214d84876ea61e11273d777045acc0

select 1;
