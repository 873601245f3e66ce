family: combination
description: The mean of the forecasts of the QPM and the three BVARs.

# In all four, pi and dy are 400 times the change in a log, pi4 and dy4 their means over four quarters, and i_pol the
# quarter's average in percent.
variables: [pi, pi4, dy, dy4, i_pol]
members: [qpm, bvar-mb, bvar-ma-p, bvar-ma-tot]
weights: equal
