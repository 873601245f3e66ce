% Dynare's log likelihood of model.txt on data.txt at each row of points.txt, and the seconds that one evaluation takes.
source = fileread('model.txt');
observed = strsplit(regexp(source, 'varobs ([^;]*);', 'tokens', 'once'){1});
sample = cell2struct(num2cell(load('data.txt'), 1), observed, 2);
save('-v6', 'sample.mat', '-struct', 'sample');
file = fopen('model.mod', 'w');
fputs(file, [source "estimation(datafile='sample.mat', mode_compute=0, mh_replic=0, plot_priors=0, nograph);\n"]);
fclose(file);
dynare model.mod nolog

% Dynare puts the shocks' sizes before the parameters.
points = circshift(load('points.txt'), estim_params_.nvx, 2);
options_.qz_criterium = 1 - 1e-6;
bounds = prior_bounds(bayestopt_, options_.prior_trunc);
posterior = @(x, options) -dsge_likelihood(x, dataset_, dataset_info, options, M_, estim_params_, bayestopt_, bounds, oo_);
prior = @(x) priordens(x, bayestopt_.pshape, bayestopt_.p6, bayestopt_.p7, bayestopt_.p3, bayestopt_.p4, 1);

% It is timed with its defaults, which stop updating the gain once that changes by 1e-6, and compared without that short cut.
hand_back('seconds', seconds_each(@() posterior(points(randi(rows(points)), :)', options_), 2));
exact = options_;
exact.riccati_tol = 0;
hand_back('likelihoods', arrayfun(@(k) posterior(points(k, :)', exact) - prior(points(k, :)'), 1:rows(points)));
