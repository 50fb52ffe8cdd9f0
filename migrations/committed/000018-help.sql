--! Previous: sha1:8672bf0162698aeb2e81cbefd0a3b7b5e5b7e64c
--! Hash: sha1:7bf16eff560e1f14645c6698b4740ff05830dec9

select;
