// A growth model in the timing of stocks at the start of the period, calibrated in its steady state.
@#define sectors = ["a", "b"]
var c k y price
@#for s in sectors
  z_@{s}
@#endfor
;
varexo e_a e_b tax;
predetermined_variables k;
parameters alpha beta delta;
alpha = 0.33;
beta = 0.99;
model;
1/c = beta/c(+1)*((1 - tax(+1))*alpha*y(+1)/k(+1) + 1 - delta);
y = exp(z_a)*normcdf(z_b, -1, 2)*k^alpha;
k(+1) = y - c + (1 - delta)*k;
[static] price = 2;
[dynamic] price = price(-1)*(y/steady_state(y))^0.1;
@#for (s, rho) in [("a", 0.9), ("b", 0.5), ("c", 0)] when s in sectors
z_@{s} = @{rho}*z_@{s}(-1) + e_@{s};
@#endfor
end;
initval;
tax = 0.2;
end;
steady_state_model;
ratio = 8;
delta = (1 - tax)*alpha/ratio + 1 - 1/beta;
k = (ratio*normcdf(0.5))^(1/(1 - alpha));
y = k/ratio;
c = y - delta*k;
price = 2;
end;
Sigma_e = [0.01 (0.001*alpha) 0; 0.04, 0; 0];
stoch_simul(order=1);
