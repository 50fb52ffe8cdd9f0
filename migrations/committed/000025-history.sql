--! Previous: sha1:7a3ba0dbb697511c030c4c156ce71bc49b2e31b0
--! Hash: sha1:8c5fcb5c90820dc4f83def10b4a15511638ae919

select;
