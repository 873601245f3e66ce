// The habits of replication files: MATLAB among the statements, and a calibration in instalments.
close all
clc; format long
warning off
options_.nograph = 1;
title_text = 'it''s 100% text; /* and no comment';
VAR y pi i, rn ${r^n}$ (long_name='Natural rate') dy survey;
var y;
VAREXO e_r e_pi e_i;
Parameters beta kappa phi rho sigma idle unknown;
yearly_rate = 4; rate = yearly_rate./400 % no semicolon
beta = 1/(1 + rate);
slope = ...
   0.2*beta^2;
kappa = slope + 1d-2;
phi = 1.1;
rho = .7;
sigma = 1;
unknown = 2*idle;
spare = 1; rho = 0.1;
weights = [1 2
           3 4]';
if yearly_rate > 2
   disp('high')
end
verbatim;
  extra = 0.4;
end;
set_param_value('phi', phi + extra)
model_local_variable gap;
Model(Linear);
# gap = i - pi(1) - rn;
y = y(+1) - gap/sigma(+1);
pi = beta*EXPECTATION(-1)(pi(+1)) + kappa*y + e_pi + 0.5*e_pi(-2);
End;
model(linear);
[name='Rule'] i = phi*pi + 0.5*(y - STEADY_STATE(y)) + e_i + 1;
rn = rho*rn(-1) + e_r;
dy = diff(y) - 0*idle*y*pi;
survey = EXPECTATION(-2)(pi + y(+1));
end;
steady;
check;
shocks;
var e_r = 4; var e_i; stderr 3; corr e_r, e_i = 0.5;
end;
shocks(overwrite);
var e_r; STDERR slope;
var e_pi = 0.25;
var e_r, e_pi = 0.01;
end;
kappa = 2*kappa;
stoch_simul(IRF=20);
rho = 0.2;
load results
