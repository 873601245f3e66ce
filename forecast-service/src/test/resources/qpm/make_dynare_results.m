% Writes dynare-responses.csv and dynare-smoothed.csv from the bundled QPM. Needs Dynare 5.3:
%
%   octave forecast-service/src/test/resources/qpm/make_dynare_results.m
%
% Dynare has no steady state for a model with drift. So it runs the same file with the ss_* constants at zero, on the
% data's deviations from the path in balanced-growth.csv, and that path is added back to what it smooths.
1;

function [names, labels, values] = read_table(file)
  lines = strsplit(strtrim(fileread(file)), "\n");
  cells = cellfun(@(line) strsplit(line, ",", "CollapseDelimiters", false), lines, "UniformOutput", false);
  cells = vertcat(cells{:});
  names = cells(1, 2:end);
  labels = cells(2:end, 1);
  values = str2double(cells(2:end, 2:end));
end

function write_table(file, corner, names, labels, values)
  out = fopen(file, "w");
  fprintf(out, "%s,%s\n", corner, strjoin(names(:)', ","));
  for row = 1:numel(labels)
    numbers = regexprep(sprintf(",%.8f", values(row, :)), {'\.?0+(?=,|$)', '-0(?=,|$)'}, {"", "0"});
    fprintf(out, "%s%s\n", labels{row}, numbers);
  end
  fclose(out);
end

here = fileparts(canonicalize_file_name(mfilename("fullpathext")));
[variables, ~, balanced] = read_table(fullfile(here, "balanced-growth.csv"));
[observed, periods, data] = read_table(fullfile(here, "observed.csv"));
growth_path = balanced(1, :) + (0:numel(periods) - 1)'/4*balanced(2, :);
source = fileread(fullfile(here, "../../../main/resources/models/qpm/qpm.mod"));

scratch = tempname();
mkdir(scratch);
cd(scratch);

deviations = struct();
for column = 1:numel(variables)
  deviations.(variables{column}) = NaN(numel(periods), 1);
  given = strcmp(observed, variables{column});
  if any(given)
    deviations.(variables{column}) = data(:, given) - growth_path(:, column);
  end
end
save("-v6", "deviations.mat", "-struct", "deviations");

out = fopen("qpm.mod", "w");
fputs(out, regexprep(source, '(ss_\w+ *=) *[\d.]+;', "$1 0;"));
fputs(out, "stoch_simul(order=1, irf=0, nomoments, noprint);\n");
fputs(out, "rule = oo_.dr;\n");
fputs(out, "options_.plot_priors = 0;\n");
fputs(out, "calib_smoother(datafile=deviations, diffuse_filter, kalman_algo=4);\n");
fclose(out);
dynare qpm.mod noclearall nolog

shocks = M_.exo_names;
[~, rows] = ismember(variables, M_.endo_names(rule.order_var));
states = M_.nstatic + (1:M_.nspred);
labels = {};
responses = [];
for shock = 1:numel(shocks)
  response = rule.ghu(:, shock);
  for quarter = 1:20
    if any(quarter == [1 4 20])
      labels{end + 1} = sprintf("%s %d", shocks{shock}, quarter);
      responses(end + 1, :) = response(rows);
    end
    response = rule.ghx*response(states);
  end
end
write_table(fullfile(here, "dynare-responses.csv"), "shock and quarter", variables, labels, responses);

columns_of = @(results, names) cell2mat(cellfun(@(name) results.(name)(:), names(:)', "UniformOutput", false));
smoothed = [columns_of(oo_.SmoothedVariables, variables) + growth_path, columns_of(oo_.SmoothedShocks, shocks)];
kept = [2:5:numel(periods) - 2, numel(periods) - 1, numel(periods)];
write_table(fullfile(here, "dynare-smoothed.csv"), "period", [variables(:); shocks], periods(kept), smoothed(kept, :));

cd(here);
confirm_recursive_rmdir(false);
rmdir(scratch, "s");
