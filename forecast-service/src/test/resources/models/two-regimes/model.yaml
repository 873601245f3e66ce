parameterSet: fast
