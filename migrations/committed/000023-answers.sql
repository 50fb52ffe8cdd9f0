--! Previous: sha1:a38ae3e1a74bb8ac6b71afa2aa391279cfc4da08
--! Hash: sha1:e6dfbd8908ddc402ef2093df5d85f1b5af0080cf

select;
