--! Previous: sha1:0492febae6942fe1d794143554159a175e9b5af0
--! Hash: sha1:ae4b6ad525a9cc348cef1ca8d0e3a585ed3d00af

select;
