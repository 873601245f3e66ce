#!/bin/sh
# Makes this folder's CSV files again with Dynare 5.3: sh dynare.sh PATH/TO/uip_fx.mod (about ten minutes).
set -e
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
cp "$1" "$work/model.txt"
cd "$work"

cat model.txt - > simulate.mod <<'END'
set_dynare_seed(6);
stoch_simul(order=1, periods=148, irf=0, noprint, nomoments);
verbatim;
[~, rows] = ismember(options_.varobs, M_.endo_names);
file = fopen('data.csv', 'w');
fprintf(file, '%s\n', strjoin(options_.varobs, ','));
fprintf(file, [repmat('%.4f,', 1, numel(rows) - 1) '%.4f\n'], oo_.endo_simul(rows, 101:end));
fclose(file);
sample = cell2struct(num2cell(dlmread('data.csv', ',', 1, 0), 1), options_.varobs, 2);
save('-v7', 'sample.mat', '-struct', 'sample');
end;
END

# Each row is a point, in the order of many.priors, and then the log prior and the log posterior there.
cat model.txt "$here/many.priors" - > points.mod <<'END'
estimation(datafile='sample.mat', mode_compute=0, mh_replic=0, plot_priors=0, nograph, kalman_algo=1);
verbatim;
options_.riccati_tol = 0;
options_.qz_criterium = 1 - 1e-6;
bounds = prior_bounds(bayestopt_, options_.prior_trunc);
rand('seed', 6);
file = fopen('points.csv', 'w');
for k = 0:5
  x = bayestopt_.p1 + (k > 0) * min(bayestopt_.p2, 0.2) .* (2 * rand(size(bayestopt_.p1)) - 1);
  prior = priordens(x, bayestopt_.pshape, bayestopt_.p6, bayestopt_.p7, bayestopt_.p3, bayestopt_.p4, 1);
  value = -dsge_likelihood(x, dataset_, dataset_info, options_, M_, estim_params_, bayestopt_, bounds, oo_);
  fprintf(file, '%.17g,', x, prior);
  fprintf(file, '%.17g\n', value);
end
fclose(file);
end;
END

# Each row is a parameter of few.priors: mode, mean, standard deviation, and the mean's error by 25 batch means.
# The last is the log posterior at the mode, and the marginal likelihood by Laplace and by the harmonic mean.
cat model.txt "$here/few.priors" - > chain.mod <<'END'
set_dynare_seed(6);
estimation(datafile='sample.mat', mode_compute=4, mh_replic=16000, mh_nblocks=1, mh_drop=0.0625, mh_jscale=0.8,
           plot_priors=0, nograph, nodiagnostic);
verbatim;
load('chain/metropolis/chain_mh1_blck1.mat', 'x2');
peak = load('chain/Output/chain_mode.mat');
kept = x2(1001:end, :);
batches = squeeze(mean(reshape(kept, [], 25, columns(kept))));
dlmwrite('chain.csv', [peak.xparam1, mean(kept)', std(kept)', std(batches)' / 5], 'precision', 10);
dlmwrite('chain.csv', [-peak.fval, oo_.MarginalDensity.LaplaceApproximation, ...
                       oo_.MarginalDensity.ModifiedHarmonicMean], '-append', 'precision', 12);
end;
END

for step in simulate points chain; do
  octave --no-gui --eval "dynare $step.mod"
  cp ./*.csv "$here"
done
