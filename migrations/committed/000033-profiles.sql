--! Previous: sha1:ad9ae39af73e94c3ffa3f5106ee4de34ced6bde8
--! Hash: sha1:66e32d3f49ec7dd2d44869b4318b308fbe064495

select 1;
