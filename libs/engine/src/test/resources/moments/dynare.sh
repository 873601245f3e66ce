#!/bin/sh
# Writes dynare.csv, Dynare's moments of trend.mod. A row is: the figure, the variable, the values.
set -e
here=$(cd "$(dirname "$0")" && pwd)
cd "$(mktemp -d)"
cat "$here/trend.mod" - > trend.mod <<'END'
stoch_simul(order=1, irf=0, ar=3, conditional_variance_decomposition=[1 4 20]);
verbatim;
out = fopen('dynare.csv', 'w');
row = @(figure, v, values) fprintf(out, '%s,%s%s\n', figure, M_.endo_names{v}, sprintf(',%.14g', values));
s = sqrt(diag(oo_.var));
for v = 1:M_.orig_endo_nbr
  row('mean', v, oo_.mean(v));
  row('std', v, s(v));
  row('correlations', v, oo_.var(v, :) ./ (s(v) * s'));
  row('autocorrelations', v, cellfun(@(a) a(v, v), oo_.autocorr));
  row('shares', v, oo_.variance_decomposition(v, :));
  row('shares1', v, 100 * oo_.conditional_variance_decomposition(v, 1, :));
  row('shares4', v, 100 * oo_.conditional_variance_decomposition(v, 2, :));
  row('shares20', v, 100 * oo_.conditional_variance_decomposition(v, 3, :));
end
fclose(out);
end;
END
octave --eval "dynare trend.mod"
cp dynare.csv "$here"
