--! Previous: sha1:b33de9337dc2dcf624e76061c4f9b7d0c2846e29
--! Hash: sha1:30467e1d959e718c00c39184372bd34f047d0ec6

select;
