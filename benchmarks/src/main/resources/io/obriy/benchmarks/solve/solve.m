% Dynare's responses for model.txt, and the seconds that its solver takes: the Jacobian, the QZ decomposition and the rule.
file = fopen('model.mod', 'w');
fputs(file, fileread('model.txt'));
fclose(file);
dynare model.mod nolog

% The model is linear, so the steady state does not matter, and Dynare is spared the search for it.
options_.order = 1;
options_.qz_criterium = 1 + 1e-6;
start = set_state_space(oo_.dr, M_, options_);
start.ys = zeros(M_.endo_nbr, 1);
[rule, info] = stochastic_solvers(start, 0, M_, options_, oo_);
assert(info(1), 0);
hand_back('seconds', seconds_each(@() stochastic_solvers(start, 0, M_, options_, oo_), 2));

response = rule.ghu;
for period = 1:20
  responses(:, :, period) = response(rule.inv_order_var(1:M_.orig_endo_nbr), :);
  response = rule.ghx * response(M_.nstatic + (1:M_.nspred), :);
end
hand_back('responses', permute(responses, [3 1 2]));
