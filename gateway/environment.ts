// Imported before PostGraphile, which reads this as it loads and prints a notice if it is unset.
process.env.GRAPHILE_ENV ??= "production";
