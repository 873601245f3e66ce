// One statement of a recipe. Statements.java finds where each begins, so that a slip in one hides none in the next.
grammar Recipe;

statement
    : USE (name | NUMBER | MINUS | DOT)+ EOF         # use
    | OPTIONAL? name EQUALS expression EOF           # definition
    ;

expression
    : <assoc = right> expression operator = POWER expression    # binary
    | operator = (PLUS | MINUS) expression                      # signed
    | expression operator = (TIMES | DIVIDE) expression         # binary
    | expression operator = (PLUS | MINUS) expression           # binary
    | name OPEN (argument (COMMA argument)*)? CLOSE             # call
    | (dataset = name DOT)? series = name                       # reference
    | NUMBER                                                    # number
    | TEXT                                                      # text
    | OPEN expression CLOSE                                     # group
    ;

argument : (name EQUALS)? expression ;

name : NAME | QUOTED_NAME | USE | OPTIONAL ;

USE         : 'use' ;
OPTIONAL    : 'optional' ;
NAME        : [\p{L}_] [\p{L}0-9_]* ;
QUOTED_NAME : '`' ~[`\r\n]+ '`' ;
NUMBER      : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;
TEXT        : '"' ~["\r\n]* '"' | '\'' ~['\r\n]* '\'' ;
EQUALS      : '=' ;
PLUS        : '+' ;
MINUS       : '-' ;
TIMES       : '*' ;
DIVIDE      : '/' ;
POWER       : '^' ;
OPEN        : '(' ;
CLOSE       : ')' ;
COMMA       : ',' ;
DOT         : '.' ;
COMMENT     : '#' ~[\r\n]* -> skip ;
SPACE       : [\p{White_Space}\uFEFF]+ -> skip ;
STRAY       : . ;
