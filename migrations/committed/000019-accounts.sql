--! Previous: sha1:7bf16eff560e1f14645c6698b4740ff05830dec9
--! Hash: sha1:da2db4f7d8aca2884973e64b29a99604112d7059

select;
