--! Previous: sha1:a597d3eb66ae9c33a01f2dbd68251aa068f94c56
--! Hash: sha1:b33de9337dc2dcf624e76061c4f9b7d0c2846e29

select;
