!variables p, x
!shocks e
!parameters beta = 0.5, rho
!equations
  p = beta*p{+1} + x;
  x = rho*x{-1} + e;
