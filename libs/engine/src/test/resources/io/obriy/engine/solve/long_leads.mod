/* Long leads and lags on variables and shocks, a price level integrated twice, its sum
   integrated three times, and drift. */
var y $y$ (long_name='Output gap', shock='e_y') pi pi4 i target p p_sum potential output news;
varexo e_y e_pi e_i e_target e_potential;
parameters persistence slope reaction drift;
persistence = 0.6; slope = persistence/4; reaction = 2^-1*3; drift = 0.5;
model(linear);
# real_rate = i - pi(+1) - 1;
[name='Demand']
y = persistence*y(-1) + 0.2*y(+2) - 0.1*y(-3) - slope*real_rate + e_y + 0.4*e_y(-2);
pi = 0.55*pi(-1) + 0.45*pi4(+4) + 0.2*y + e_pi + 0.3*e_pi(+2);
p = p(-1) + pi/4;
pi4 = p - p(-4);
p_sum = p_sum(-1) + p/100;
i = 0.5*i(-1) + 0.5*(1 + target + reaction*(pi4(+3) - target) + 0.5*y) + e_i;
target = target(-1) + e_target;
potential = potential(-1) + drift + e_potential;
output = potential + y;
news = 0.5*news(+1) + e_i(+1) + y(+5);
end;
shocks;
var e_y; stderr 0.5; var e_pi = 4; var e_i; stderr slope;
corr e_y, e_pi = 0.3; var e_y, e_i = 0.01;
end;
