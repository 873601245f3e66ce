// The formulas of IRIS and IrisPie, after the preparser, each without its label and semicolon.
grammar Iris;

equation   : dynamic=equality ('!!' steady=equality?)? EOF ;
equality   : left=expression (('=' | ':=' | '=#' | '===') right=expression)? ;
definition : target=atom sign=(':=' | '=' | '+=') expression EOF ;
// A steady state is written as level + growth * i.
value      : expression (('+' | '-') (NUMBER '*')? IMAGINARY ('*' factor)?)? EOF ;

expression : sum (relation=('<' | '>' | '<=' | '>=' | '==' | '~=') sum)? ;
sum        : product (signs+=('+' | '-') product)* ;
product    : factor (operators+=('*' | '/' | '.*' | './') factor)* ;
// MATLAB and Python group a^b^c in opposite ways, so it needs brackets.
factor     : signs+=('+' | '-')* base=atom (('^' | '.^' | '**') exponentSigns+=('+' | '-')* exponent=atom)? ;
atom       : NUMBER                                                           # number
           | NAME '(' (expression (',' expression)*)? ')'                     # call
           | steady=('&' | '$')? NAME ('{' expression '}' | '[' expression ']')? # reference
           | '(' expression ')'                                               # group
           ;

NAME      : [a-zA-Z] [a-zA-Z0-9_]* ;
IMAGINARY : NUMBER [ij] ;
NUMBER    : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;
SPACE     : [ \t\n\f]+ -> skip ;
OTHER     : . ;
