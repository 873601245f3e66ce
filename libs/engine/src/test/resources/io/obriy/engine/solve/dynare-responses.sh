#!/bin/bash
# Writes NAME.csv beside each NAME.mod here: Dynare's responses to each shock of size 1, a row for each shock and
# variable, at the quarters 1, 2, 5 and 20. Needs Dynare 5.3 on Octave.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
for file in "$here"/*.mod; do
  name=$(basename "$file" .mod)
  cp "$file" .
  cat >>"$name.mod" <<MOD

verbatim;
options_.qz_criterium = 1.000001;
options_.order = 1;
oo_.dr = set_state_space(oo_.dr, M_, options_);
oo_.dr.ys = zeros(M_.endo_nbr, 1);
[dr, info] = stochastic_solvers(oo_.dr, 0, M_, options_, oo_);
assert(info(1) == 0);
lagged = M_.nstatic + (1:M_.nspred);
out = fopen('$here/$name.csv', 'w');
for shock = 1:M_.exo_nbr
  path = dr.ghu(:, shock);
  for t = 2:20, path(:, t) = dr.ghx * path(lagged, t - 1); endfor
  for v = 1:M_.orig_endo_nbr
    row = path(dr.inv_order_var(v), [1 2 5 20]);
    row(abs(row) < 1e-11) = 0;
    if any(row), fprintf(out, '%s,%s%s\n', M_.exo_names{shock}, M_.endo_names{v}, sprintf(',%.11g', row)); endif
  endfor
endfor
fclose(out);
end;
MOD
  octave --eval "dynare $name.mod nolog" >log 2>&1 || { cat log; exit 1; }
done
