--! Previous: sha1:7d58d26555e0819b97c093539fa4de37799f3f20
--! Hash: sha1:ad9ae39af73e94c3ffa3f5106ee4de34ced6bde8

select 1;
