#!/bin/bash
# Writes NAME.csv into the current folder for each NAME.mod given: Dynare's steady state, the covariances of the shocks,
# and the responses to each shock of size 1 at the quarters 1, 2, 5 and 20. Zeros are left out. The first computing
# command gives way to a first-order stoch_simul. Needs Dynare 5.3 on Octave. The files here come from:
#   ./dynare-numbers.sh *.mod /usr/share/doc/dynare/examples/{agtrend,bkk,example[12],example1_reporting,fs2000*,Gali_2015,Occbin_example,ramst}.mod
set -euo pipefail
target=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
for file in "$@"; do
  name=$(basename "$file" .mod)
  cp "$file" "$scratch/source.mod"
  (
    cd "$scratch"
    dynare-preprocessor source.mod onlymacro savemacro=expanded.mod >log || { cat log; exit 1; }
    {
      echo 'options_.solve_tolf = 1e-11; options_.dynatol.f = 1e-11; options_.solve_tolx = 1e-13;'
      sed -E '/^\s*(stoch_simul|estimation|perfect_foresight_setup|occbin_setup)\s*[(;]/I,$d' expanded.mod
      cat <<MOD

stoch_simul(order=1, irf=0, noprint, nomoments);
verbatim;
assert(info(1) == 0);
dr = oo_.dr;
lagged = M_.nstatic + (1:M_.nspred);
out = fopen('$target/$name.csv', 'w');
for v = 1:M_.orig_endo_nbr
  if abs(dr.ys(v)) > 1e-11, fprintf(out, 'steady,%s,%.11g\n', M_.endo_names{v}, dr.ys(v)); endif
endfor
for shock = 1:M_.exo_nbr
  for other = find(M_.Sigma_e(shock, :))
    fprintf(out, 'covariance %s,%s,%.11g\n', M_.exo_names{shock}, M_.exo_names{other}, M_.Sigma_e(shock, other));
  endfor
  states = dr.ghu(:, shock);
  for t = 2:20, states(:, t) = dr.ghx * states(lagged, t - 1); endfor
  for v = 1:M_.orig_endo_nbr
    row = states(dr.inv_order_var(v), [1 2 5 20]);
    row(abs(row) < 1e-11) = 0;
    if any(row), fprintf(out, '%s,%s%s\n', M_.exo_names{shock}, M_.endo_names{v}, sprintf(',%.11g', row)); endif
  endfor
endfor
fclose(out);
end;
MOD
    } >cut.mod
    octave --eval "dynare cut.mod nolog" >log 2>&1 || { echo "$name:"; tail log; exit 1; }
  )
done
