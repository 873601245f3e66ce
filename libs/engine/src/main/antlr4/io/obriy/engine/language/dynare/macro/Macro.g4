// What follows the keyword of a macro directive, or stands in @{...}. Operators bind as in Dynare 5.
grammar Macro;

whole      : term EOF ;
definition : name=NAME (open='(' (formals+=NAME (',' formals+=NAME)*)? ')')? ('=' term)? EOF ;
loop       : binding EOF ;
binding    : (names+=NAME | '(' names+=NAME (',' names+=NAME)* ')') 'in' source=term ('when' filter=term)? ;

term : NUMBER                                                      # number
     | STRING                                                      # text
     | truth=('true' | 'false')                                    # truth
     | NAME '(' (term (',' term)*)? ')'                            # call
     | NAME                                                        # variable
     | '(' term ')'                                                # bracketed
     | '(' (term ',' (term (',' term)*)?)? ')'                     # tuple
     | '[' binding ']'                                             # selection
     | '[' term 'for' binding ']'                                  # comprehension
     | '[' (term (',' term)*)? ']'                                 # array
     | term '[' term (',' term)* ']'                               # index
     | term operator='^' term                                      # binary
     | CAST term                                                   # cast
     | operator=('-' | '+' | '!') term                             # unary
     | term operator=('*' | '/') term                              # binary
     | term operator=('+' | '-') term                              # binary
     | term operator='&' term                                      # binary
     | term operator='|' term                                      # binary
     | term ':' term                                               # range
     | term operator='in' term                                     # binary
     | term operator=('<' | '>' | '<=' | '>=') term                # binary
     | term operator=('==' | '!=') term                            # binary
     | term operator='&&' term                                     # binary
     | term operator='||' term                                     # binary
     ;

CAST    : '(' ' '* ('bool' | 'real' | 'string' | 'tuple' | 'array') ' '* ')' ;
NAME    : [a-zA-Z_] [a-zA-Z0-9_]* ;
NUMBER  : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eEdD] [+-]? [0-9]+)? ;
STRING  : '"' ~'"'* '"' ;
COMMENT : ('//' | '%') ~'\n'* -> skip ;
SPACE   : [ \t\n\f\u00A0]+ -> skip ;
OTHER   : . ;
