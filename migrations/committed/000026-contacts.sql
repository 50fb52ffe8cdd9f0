--! Previous: sha1:8c5fcb5c90820dc4f83def10b4a15511638ae919
--! Hash: sha1:07358a770ac3e6da98fefac237d154c5022b0250

select;
