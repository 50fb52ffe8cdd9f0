--! Previous: sha1:07358a770ac3e6da98fefac237d154c5022b0250
--! Hash: sha1:221a5d06097bdda6602e44cb96d14c691f9ed00e

select;
