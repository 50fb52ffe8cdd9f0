--! Previous: sha1:d3bd40cf20644460728dec175e90fffbbd541040
--! Hash: sha1:9df1435c5c55d86dee9b0925b1e7bebcd3475c76

select;
