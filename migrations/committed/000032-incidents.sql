--! Previous: sha1:1adcba15be58ee52868c20a95ccea71d6d2baee3
--! Hash: sha1:2c6b35801c321766a48388b30c383ab631e888e7

select 1;
