// A business cycle model with rough guesses.
// The numbers in NonlinearTest come from: octave --eval "dynare habit_rbc.mod; disp(oo_.steady_state); disp(oo_.irfs)"
var c k h y lambda a gap;
varexo e g;
parameters alpha beta delta habit rho;
alpha = 0.35; beta = 0.99; delta = 0.025; habit = 0.7; rho = 0.9;
model;
lambda = (c - habit*c(-1))^(-2) - beta*habit*(c(+1) - habit*c)^(-2);
lambda = beta*lambda(+1)*(alpha*y(+1)/k + 1 - delta);
0.5*h^1.5 = lambda*(1 - alpha)*y/h;
y = 2*a*k(-1)^alpha*h^(1 - alpha);
k = (1 - delta)*k(-1) + y - c - g*y;
log(a) = rho*log(a(-2)) + e;
gap = 100*(y/STEADY_STATE(y) - 1);
end;
initval; c = 2; k = 30; h = 1; y = 4; lambda = 0.5; a = 1; g = 0.2; end;
shocks; var e; stderr 0.01; end;
steady(tolf = 1e-11, maxit = 1000);
stoch_simul(order = 1, irf = 3, nograph, noprint);
