--! Previous: sha1:5daca772a9af97aa5e2a2d4c361b8434e83ce2ab
--! Hash: sha1:fb8cb775df6cf1a778caeda59961755dd5863410
--! Message: desk

select 1;
