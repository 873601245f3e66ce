family: combination
description: The members of the model `combined`, weighted by their past errors.
variables: [pi, pi4, dy, dy4, i_pol]
members: [qpm, bvar-mb, bvar-ma-p, bvar-ma-tot]
weights: past-errors
pastErrors: {origins: 8, horizon: 4, minErrors: 4}
