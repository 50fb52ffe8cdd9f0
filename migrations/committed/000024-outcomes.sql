--! Previous: sha1:30467e1d959e718c00c39184372bd34f047d0ec6
--! Hash: sha1:7a3ba0dbb697511c030c4c156ce71bc49b2e31b0

select;
