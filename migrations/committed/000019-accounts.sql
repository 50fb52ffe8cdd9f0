--! Previous: sha1:c9d37a4dd854f9f56ff457f454f62415bb4ca9f2
--! Hash: sha1:9a4e452d7510373df77647b785f4af4ab1d4a064

select;
