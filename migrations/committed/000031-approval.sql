--! Previous: sha1:79923591a2ac12206d9e3093ea220c5aa60d8ea2
--! Hash: sha1:4ddf94c39785b1bfc9404ad5d3e0fa5bb135e33e

select 1;
