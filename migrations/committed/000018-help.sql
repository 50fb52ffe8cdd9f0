--! Previous: sha1:d48c5eaabddd7e92b9cdf846b0d1eeaafa4cc6b2
--! Hash: sha1:d3bd40cf20644460728dec175e90fffbbd541040

select;
