// What the preparser evaluates: the plain expressions that MATLAB, Python and Jinja have in common.
grammar Control;

whole : term EOF ;
term  : NUMBER                                                                       # number
      | TEXT                                                                         # text
      | NAME '(' (term (',' term)*)? ')'                                             # call
      | NAME                                                                         # name
      | '(' term ')'                                                                 # group
      | ('[' (term (','? term)*)? ']' | '{' (term (','? term)*)? '}')                # list
      | operator=('-' | '~') term                                                    # prefix
      | term operator=('*' | '/') term                                               # infix
      | term operator=('+' | '-') term                                               # infix
      | term ':' term                                                                # range
      | term operator=('==' | '~=' | '!=' | '<' | '<=' | '>' | '>=' | 'in') term     # infix
      | operator='not' term                                                          # prefix
      | term operator=('&&' | '&' | 'and') term                                      # infix
      | term operator=('||' | '|' | 'or') term                                       # infix
      ;

NAME   : [a-zA-Z_] [a-zA-Z0-9_.]* ;
NUMBER : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;
TEXT   : '\'' ~['\n]* '\'' | '"' ~["\n]* '"' ;
SPACE  : [ \t\n\f]+ -> skip ;
OTHER  : . ;
