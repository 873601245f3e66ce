% The QPM's smoother and a tuned forecast in Dynare. It is given history, horizon, data and tune.
%
% Dynare has no steady state for a model with drift, so it runs the file with the ss_* constants at zero, on deviations
% from the balanced growth path. The soft tune is one more observation, with a measurement error. An announcement is a
% shock that enters its equation with a lag. The fixed values are met by solving for their shocks.

lines = strsplit(strtrim(fileread("balanced-growth.csv")), "\n");
variables = strsplit(lines{1}, ",")(2:end);
level = str2double(strsplit(lines{2}, ",")(2:end));
growth = str2double(strsplit(lines{3}, ",")(2:end));
balanced = level + (0:history + horizon - 1)'/4*growth;
column = @(name) find(strcmp(variables, name));

data.dy = [NaN(history, 1); tune.growth];
deviations = struct();
for j = 1:numel(variables)
  deviations.(variables{j}) = NaN(history + 1, 1);
  if isfield(data, variables{j})
    given = data.(variables{j});
    deviations.(variables{j})(1:numel(given)) = given - balanced(1:numel(given), j);
  end
end
save("-v6", "deviations.mat", "-struct", "deviations");

fixed = {"i_pol", 2, tune.rate; "i_pol", 3, tune.next_rate; "pi_food", 5, tune.food};
wanted = cellfun(@(name, quarter, value) value - balanced(history + quarter, column(name)), fixed(:, 1), fixed(:, 2), fixed(:, 3));

source = regexprep(fileread("source.mod"), '(ss_\w+ *=) *[\d.]+;', "$1 0;");
source = regexprep(source, '\+ e_policy;', "+ e_policy + news_policy(-1);");
source = regexprep(source, '\+ e_demand;', "+ e_demand + news_demand(-2);");
source = regexprep(source, '\nvarobs ', "\nvarobs dy ");
source = regexprep(source, '\nestimated_params;.*?\nend;', "");
out = fopen("qpm.mod", "w");
fprintf(out, "varexo news_policy news_demand;\n%s\nshocks; var dy; stderr %.17g; end;\n", source, tune.growth_error);
fputs(out, "options_.plot_priors = 0;\ncomputing = tic;\n");
fputs(out, "calib_smoother(datafile=deviations, diffuse_filter, kalman_algo=4);\n");
fclose(out);

% The first run has Octave read Dynare's files, and the second is timed.
for pass = 1:2
  whole = tic;
  dynare qpm.mod noclearall nolog
  smoothed = cell2mat(cellfun(@(name) oo_.SmoothedVariables.(name)(:), M_.endo_names', "UniformOutput", false));
  shock = @(name) find(strcmp(M_.exo_names, name));
  simulate = @(shocks) simult_(M_, options_, smoothed(end, :)', oo_.dr, shocks, 1)';

  % Row q of a simulation is quarter q of the forecast, and row q of its shocks is quarter q + 1.
  shocks = zeros(horizon - 1, M_.exo_nbr);
  shocks(1, shock("news_demand")) = tune.demand;
  shocks(1, shock("e_fx")) = tune.fx;
  levers = sub2ind(size(shocks), [1; 1; 4], [shock("e_policy"); shock("news_policy"); shock("e_food")]);
  [~, fixed_columns] = ismember(fixed(:, 1), M_.endo_names);
  targets = sub2ind([horizon, M_.endo_nbr], cell2mat(fixed(:, 2)), fixed_columns);
  free = simulate(shocks)(targets);
  effects = zeros(numel(levers));
  for j = 1:numel(levers)
    pulled = shocks;
    pulled(levers(j)) = 1;
    effects(:, j) = simulate(pulled)(targets) - free;
  end
  shocks(levers) = effects \ (wanted - free);
  result = [smoothed(1:history, :); simulate(shocks)];
  seconds_whole = toc(whole);
  seconds_computing = toc(computing);
end

hand_back("seconds", seconds_whole);
hand_back("seconds_computing", seconds_computing);
for j = 1:numel(variables)
  hand_back(variables{j}, result(:, strcmp(M_.endo_names, variables{j})) + balanced(:, j));
end
