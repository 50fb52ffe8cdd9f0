--! Previous: sha1:62e8b30f4b95752a11fda2070b9b307330f0f8ac
--! Hash: sha1:2a3fdbc132ec9789018b6afe86fb136942d17f7d

select 1;
